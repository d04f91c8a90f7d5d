//! Three-valued logic.

use core::fmt;
use core::ops::{BitAnd, BitOr, Not};

/// The answer to a question about balls, which stand for numbers that are not known exactly.
///
/// It does not convert to `bool`, because "not proved true" is not "proved false": say which you
/// mean. `&`, `|` and `!` follow Kleene's logic.
///
/// ```
/// # use multiword_rigorous::{Ball, Truth};
/// let x = Ball::<2>::from_bounds(1.0, 3.0);
/// assert_eq!(x.less_than(2.0), Truth::Undetermined);
/// assert!((x.less_than(2.0) | x.greater_than(0.0)).is_true());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub enum Truth {
    /// It holds for no choice of points in the balls.
    False,
    /// It holds for some choices and not for others, or a ball is defective.
    Undetermined,
    /// It holds for every choice of points in the balls.
    True,
}

impl Truth {
    /// Whether it is proved true.
    pub const fn is_true(self) -> bool {
        matches!(self, Self::True)
    }

    /// Whether it is proved false.
    pub const fn is_false(self) -> bool {
        matches!(self, Self::False)
    }

    /// Whether it is proved neither way.
    pub const fn is_undetermined(self) -> bool {
        matches!(self, Self::Undetermined)
    }

    /// The answer, if there is one.
    pub const fn decided(self) -> Option<bool> {
        match self {
            Self::False => Some(false),
            Self::Undetermined => None,
            Self::True => Some(true),
        }
    }

    /// False if either is, and true if both are.
    pub const fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::False, _) | (_, Self::False) => Self::False,
            (Self::True, Self::True) => Self::True,
            _ => Self::Undetermined,
        }
    }

    /// True if either is, and false if both are.
    pub const fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::True, _) | (_, Self::True) => Self::True,
            (Self::False, Self::False) => Self::False,
            _ => Self::Undetermined,
        }
    }
}

impl From<bool> for Truth {
    fn from(known: bool) -> Self {
        if known { Self::True } else { Self::False }
    }
}

impl Not for Truth {
    type Output = Self;

    fn not(self) -> Self {
        self.decided().map_or(self, |known| Self::from(!known))
    }
}

impl BitAnd for Truth {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        self.and(other)
    }
}

impl BitOr for Truth {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.or(other)
    }
}

impl fmt::Display for Truth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::False => "false",
            Self::Undetermined => "undetermined",
            Self::True => "true",
        })
    }
}
