//! A case as a line of output.

use multiword_hardcases::{Case, DecimalCase, Hardness, Hex};

/// Both forms are without the line end.
pub trait Line {
    fn text(&self) -> String;
    fn json(&self) -> String;
}

impl Line for Case {
    fn text(&self) -> String {
        format!("{} # {}", Hex(self.x), self.hardness)
    }

    fn json(&self) -> String {
        format!(
            r#"{{"x":"{}","boundary":"{}",{}}}"#,
            Hex(self.x),
            if self.near_midpoint {
                "midpoint"
            } else {
                "double"
            },
            hardness(self.hardness),
        )
    }
}

impl Line for DecimalCase {
    fn text(&self) -> String {
        let (f, e) = (self.significand, self.exponent);
        format!("{f} {e} # {} {}", self.hardness, self.midpoint())
    }

    /// The significand is a string because many readers turn numbers into doubles.
    fn json(&self) -> String {
        format!(
            r#"{{"significand":"{}","exponent":{},"midpoint":"{}",{}}}"#,
            self.significand,
            self.exponent,
            self.midpoint(),
            hardness(self.hardness),
        )
    }
}

fn hardness(hardness: Hardness) -> String {
    match hardness {
        Hardness::Bits(bits) => format!(r#""hardness":{bits:.2},"exact":false"#),
        Hardness::AtLeast(bits) => format!(r#""hardness":{bits},"exact":null"#),
        Hardness::Exact => r#""hardness":null,"exact":true"#.into(),
    }
}
