//! Fits whose answers are known exactly, and files as people save them.

use multiword::Expansion;

use crate::{report, solve, table};

/// Filip's range and degree. The noise is orthogonal to every polynomial of degree 10, as its
/// weights are those of an 11th difference, so the best fit is exactly `sum of (k + 1) x^k`.
fn ill_conditioned() -> String {
    let noise = [1, -11, 55, -165, 330, -462, 462, -330, 165, -55, 11, -1];
    let row = |i: usize| {
        let tenths = i as i128 - 90;
        let term = |k: u32| i128::from(k + 1) * tenths.pow(k) * 10_i128.pow(10 - k);
        let y = (0..=10).map(term).sum::<i128>() + noise[i % 12] * 1_000_000;
        format!("{tenths}e-1 {y}e-10\n")
    };
    (0..60).map(row).collect()
}

fn worst_error<const N: usize>() -> f64 {
    let table = table::read::<N>(ill_conditioned().as_bytes()).unwrap();
    let fit = solve::polynomial(&table.x, &table.y, 10).unwrap();
    assert_eq!(fit.coefficients.len(), 11);
    let errors = fit
        .coefficients
        .iter()
        .zip(1..)
        .map(|(&b, k)| (b / f64::from(k) - 1.0).abs());
    errors.max_by(|a, b| a.total_cmp(b)).unwrap().to_f64()
}

#[test]
fn each_precision_gains_its_digits() {
    assert!(worst_error::<1>() > 1e-7);
    assert!(worst_error::<2>() < 1e-15);
    assert!(worst_error::<4>() < 1e-47);
}

#[test]
fn the_digits_lost_are_estimated() {
    // The columns (1, 1) and (1, 1 + h) have a condition number of about 4 / h.
    let table = table::read::<2>(b"1 0\n1.000000000001 1\n").unwrap();
    assert_eq!(
        solve::polynomial(&table.x, &table.y, 1)
            .unwrap()
            .digits_lost,
        13
    );
}

#[test]
fn the_report() {
    // The line 0.9 - 0.6 x leaves 0.1, -0.3, 0.3 and -0.1.
    assert_eq!(
        report::<2>(b"0 1\n1 0\n2 0\n3 -1\n", 1, 3).unwrap(),
        "4 points, degree 1\nb0    9.00e-1\nb1   -6.00e-1\nroot mean square residual 2.23607e-1\n"
    );
}

#[test]
fn huge_values_do_not_overflow_inside() {
    let text = report::<2>(b"1e200 6e300\n2e200 17e300\n3e200 34e300\n", 2, 3).unwrap();
    assert!(
        text.contains("b0    1.00e300\nb1    2.00e100\nb2    3.00e-100\n"),
        "{text}"
    );
}

#[test]
fn impossible_fits_are_refused() {
    for (file, degree, message) in [
        (
            "1 1\n1 2\n2 3\n",
            2,
            "more than 2 different values of x, and there are 2",
        ),
        ("1 1\n", usize::MAX, "and there are 1"),
        (
            "1 1\n1.00000000000000000000000000000000001 2\n",
            1,
            "x^1 cannot be told",
        ),
        ("0 0\n1e-200 1e200\n", 1, "b1 is beyond the range"),
    ] {
        let error = report::<2>(file.as_bytes(), degree, 15).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn files_as_people_save_them() {
    let utf16 = |bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        "\u{FEFF}x\ty\r\n-1.5\t2\r\n3\t4.125\r\n"
            .encode_utf16()
            .flat_map(bytes)
            .collect()
    };
    let texts = [
        "-1.5 2\n3 4.125",
        "\u{FEFF}-1.5,2\r\n3,4.125\r\n",
        "x\ty\r-1.5\t2\r3\t4.125\r",
        "# a comment, 1 2\n\n  -1.5   2. # first\n\n  3\t4.125\n\u{1A}",
        "Run 3 of 5,,\n,,\n\"x, in m\",\"y\",\n\"-1.5\", \"2\",\n3, 4.125,\n,,\n",
        "sep=;\nx;y\n-1,5;2\n3;4,125\n",
        "1/T,ln(k)\n\"-1,5\",2\n3,\"4,125\"\n",
        "Y,X\nm,s\n2,-1.5\n4.125,3\n",
        "name,y,,x\nfirst one,2,,-1.5\nsecond,4.125,,3\n",
        "y against x\n-1.5 2\n3 4.125\n",
        "-1,5 2,0\n3,0 4,125\n",
        "−1.5D+00 | 0.2E1\n3 | 4_125e-3\n",
    ];
    let encoded = [
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        b"\xB5m,\xB0C\n-1.5,2\n3,4.125\n".to_vec(),
    ];
    for bytes in texts.map(Vec::from).into_iter().chain(encoded) {
        let shown = String::from_utf8_lossy(&bytes);
        let table = table::read::<2>(&bytes).unwrap_or_else(|error| panic!("{shown}: {error}"));
        assert_eq!(table.x, [-1.5, 3.0].map(Expansion::<2>::from), "{shown}");
        assert_eq!(table.y, [2.0, 4.125].map(Expansion::<2>::from), "{shown}");
    }
}

#[test]
fn a_line_that_cannot_be_read_is_named() {
    for (file, message) in [
        ("", "found no rows"),
        ("x,y\n", "found no rows"),
        ("PK\x03\x04\0\0", "not text"),
        (
            "x y\r\n\r\n1 2\r\n3 four\r\n",
            "line 4: cannot read \"four\"",
        ),
        ("1.O,2\n3,4\n", "line 1: cannot read \"1.O\""),
        ("x,y\nNA,2\n3,4\n", "line 2: cannot read \"NA\""),
        ("about 1\t2\n3\t4\n", "line 1: expected 2 columns, found 3"),
        ("1,2\n#N/A,4\n", "line 2: cannot read \"#N/A\""),
        ("1,2\n,4\n", "line 2: cannot read \"\""),
        ("1,2\n3,\n", "line 2: expected 2 columns, found 1"),
        ("a,b,c\n1,2,3\n", "line 2: expected 2 columns, found 3"),
        ("1,5 2\n3,5\n", "line 2: expected 2 columns, found 1"),
        ("1,2\ntotal,2\n", "line 2: cannot read \"total\""),
        (
            "1,000;2\n3;4\n",
            "line 1: cannot read \"1,000\": ambiguous comma",
        ),
        (
            "1,5;2\n1.234;4\n",
            "line 2: cannot read \"1.234\": it has a point",
        ),
        ("1 2\n3 .\n", "line 2: cannot read \".\""),
        ("1 2\n3 4.5e\n", "line 2: cannot read \"4.5e\""),
        ("1h30 2\n", "line 1: cannot read \"1h30\""),
        ("1 nan\n", "line 1: cannot read \"nan\""),
        (
            "1 1e999\n",
            "line 1: cannot read \"1e999\": beyond the range",
        ),
    ] {
        let error = table::read::<2>(file.as_bytes()).err().expect(file);
        assert!(error.starts_with(message), "{file:?}: {error}");
    }
}
