//! The constants, as enclosures.

use crate::BallOf;
use crate::midpoint::Midpoint;

/// Hands the constants' names and meanings to the macro `$each`.
#[doc(hidden)]
#[macro_export]
macro_rules! ball_constants {
    ($each:ident) => {
        $each! {
            PI "pi", TAU "2 pi", FRAC_PI_2 "pi / 2", FRAC_PI_3 "pi / 3", FRAC_PI_4 "pi / 4",
            FRAC_PI_6 "pi / 6", FRAC_PI_8 "pi / 8", FRAC_1_PI "1 / pi", FRAC_2_PI "2 / pi",
            FRAC_2_SQRT_PI "2 / sqrt(pi)", SQRT_2 "sqrt(2)", FRAC_1_SQRT_2 "1 / sqrt(2)",
            E "e", LN_2 "ln(2)", LN_10 "ln(10)", LOG2_E "log2(e)", LOG2_10 "log2(10)",
            LOG10_E "log10(e)", LOG10_2 "log10(2)", GOLDEN_RATIO "the golden ratio",
            EULER_GAMMA "the Euler-Mascheroni constant"
        }
    };
}

macro_rules! define {
    ($($name:ident $meaning:literal),*) => {
        /// A midpoint that has the constants.
        pub trait Constants: Midpoint {$(
            #[doc = concat!("An enclosure of ", $meaning, ".")]
            const $name: BallOf<Self>;
        )*}

        impl<M: Constants> BallOf<M> {$(
            #[doc = concat!("An enclosure of ", $meaning, ".")]
            pub const $name: Self = M::$name;
        )*}
    };
}

ball_constants!(define);

impl<M: Midpoint> BallOf<M> {
    /// An enclosure of pi, for any kind of midpoint.
    pub(crate) fn computed_pi() -> Self {
        Self::from_big(&multiword_transcendental::long::LongBall::pi(
            Self::WORKING_BITS,
        ))
    }
}
