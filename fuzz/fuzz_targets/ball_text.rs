//! Any text is refused with a position, or gives a ball that survives printing.

#![no_main]

use multiword::Ball;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for parsed in [text.parse(), Ball::<2>::parse_lenient(text)] {
        match parsed {
            Err(error) => assert!(text.is_char_boundary(error.position())),
            Ok(ball) => {
                let exact = ball.exact().to_string();
                assert_eq!(exact.parse::<Ball<2>>().unwrap().exact().to_string(), exact);
                let back: Ball<2> = ball.to_string().parse().unwrap();
                assert!(
                    back.contains(ball) || ball.is_defective() && back.defect() == ball.defect()
                );
            }
        }
    }
});
