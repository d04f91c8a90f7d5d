//! `(1 + 1/n)^n` for an `n` of 600 million digits, after Blomquist, Hofschuster and Krämer.

use multiword::{ParseError, WideBall};

fn main() -> Result<(), ParseError> {
    let n: WideBall<5> = "1e600000000".parse()?;
    // A quotient carries the general bound of a division; text is enclosed by its actual error.
    for (source, reciprocal) in [("divided", n.recip()), ("read", "1e-600000000".parse()?)] {
        let power = reciprocal.powf_1p(n);
        let diameter = 2.0 * power.radius() / power.abs_lower();
        println!("n = 1e600000000, 1/n {source}: relative diameter {diameter:.1e}\n  {power}");
    }

    // With 622 digits, 1 + 1/n can be formed as it stands. The distance is about e / 2n.
    let n: WideBall<39> = "1e300".parse()?;
    let distance = WideBall::E - (1.0 + n.recip()).powf(n);
    println!("n = 1e300: e - (1 + 1/n)^n = {distance}");
    Ok(())
}
