//! Complex functions by their textbook definitions, with enough bits to outlast any cancellation.

use multiword_rigorous::{ComplexBall, RealBall};
use multiword_testkit::{Real, Source, generate};

use super::ball::{ball, holds, point, radius};

/// A complex number, and the precision of what is computed from it.
#[derive(Clone, Debug)]
pub struct Point {
    pub re: Real,
    pub im: Real,
    bits: usize,
}

impl Point {
    fn with(&self, re: Real, im: Real) -> Self {
        Self {
            re,
            im,
            bits: self.bits,
        }
    }

    fn real(&self, x: impl Into<Real>) -> Self {
        self.with(x.into(), Real::zero())
    }

    fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    /// At least the absolute value, and at most one and a half times it.
    pub fn size(&self) -> Real {
        self.re.abs() + self.im.abs()
    }

    fn add(&self, w: &Self) -> Self {
        self.with(&self.re + &w.re, &self.im + &w.im)
    }

    fn sub(&self, w: &Self) -> Self {
        self.with(&self.re - &w.re, &self.im - &w.im)
    }

    fn mul(&self, w: &Self) -> Self {
        self.with(
            &self.re * &w.re - &self.im * &w.im,
            &self.re * &w.im + &self.im * &w.re,
        )
    }

    /// The product by `factor * i`.
    fn turn(&self, factor: f64) -> Self {
        self.mul(&self.with(Real::zero(), factor.into()))
    }

    fn div(&self, w: &Self) -> Option<Self> {
        let (top, norm) = (
            self.mul(&w.with(w.re.clone(), -&w.im)),
            &w.re * &w.re + &w.im * &w.im,
        );
        (!w.is_zero())
            .then(|| self.with(top.re.div(&norm, self.bits), top.im.div(&norm, self.bits)))
    }

    fn exp(&self) -> Self {
        let size = self.re.exp(self.bits);
        self.with(
            &size * self.im.cos(self.bits),
            &size * self.im.sin(self.bits),
        )
    }

    fn ln(&self) -> Option<Self> {
        let norm = &self.re * &self.re + &self.im * &self.im;
        (!self.is_zero()).then(|| {
            self.with(
                norm.ln(self.bits).ldexp(-1),
                self.im.atan2(&self.re, self.bits),
            )
        })
    }

    /// Each part is accurate, so a root near an axis stays on its side.
    fn sqrt(&self) -> Self {
        if self.is_zero() {
            return self.clone();
        }
        let large = (self.re.hypot(&self.im, self.bits) + self.re.abs())
            .ldexp(-1)
            .sqrt(self.bits);
        let small = self.im.abs().div(&large.ldexp(1), self.bits);
        let (re, im) = if self.re.is_negative() {
            (small, large)
        } else {
            (large, small)
        };
        self.with(re, if self.im.is_negative() { -im } else { im })
    }

    fn pow(&self, w: &Self) -> Option<Self> {
        match self.ln() {
            Some(log) => Some(log.mul(w).exp()),
            None if w.is_zero() => Some(self.real(1)),
            None => (w.re > Real::zero()).then(|| self.clone()),
        }
    }

    fn powi(&self, n: i32) -> Option<Self> {
        let cut = |z: Self| z.with(z.re.leading_bits(self.bits), z.im.leading_bits(self.bits));
        let power = (0..n.abs()).fold(self.real(1), |power, _| cut(power.mul(self)));
        if n < 0 {
            self.real(1).div(&power)
        } else {
            Some(power)
        }
    }

    /// Twice the hyperbolic sine and cosine.
    fn hyperbolic(&self) -> (Self, Self) {
        let (up, down) = (self.exp(), self.real(0).sub(self).exp());
        (up.sub(&down), up.add(&down))
    }

    fn asin(&self) -> Option<Self> {
        let leg = self.real(1).sub(&self.mul(self)).sqrt();
        Some(self.turn(1.0).add(&leg).ln()?.turn(-1.0))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Add,
    Sub,
    Mul,
    Div,
    Square,
    Abs,
    Arg,
    Sqrt,
    Root(u32),
    Exp,
    Ln,
    Powi(i32),
    Powf,
    Powc,
    Sin,
    Cos,
    Tan,
    Sinh,
    Cosh,
    Tanh,
    Asin,
    Acos,
    Atan,
    Asinh,
    Acosh,
    Atanh,
}

use Function::*;

impl Function {
    #[rustfmt::skip]
    pub const ALL: &[Self] = &[
        Add, Sub, Mul, Div, Square, Abs, Arg, Sqrt, Root(3), Root(10), Exp, Ln, Powi(3), Powi(-5),
        Powi(37), Powf, Powc, Sin, Cos, Tan, Sinh, Cosh, Tanh, Asin, Acos, Atan, Asinh, Acosh, Atanh,
    ];

    pub fn on_balls<B: RealBall>(self, z: ComplexBall<B>, w: ComplexBall<B>) -> ComplexBall<B> {
        match self {
            Add => z + w,
            Sub => z - w,
            Mul => z * w,
            Div => z / w,
            Square => z.square(),
            Abs => z.abs().into(),
            Arg => z.arg().into(),
            Sqrt => z.sqrt(),
            Root(n) => z.nth_root(n),
            Exp => z.exp(),
            Ln => z.ln(),
            Powi(n) => z.powi(n),
            Powf => z.powf(w.re),
            Powc => z.powc(w),
            Sin => z.sin(),
            Cos => z.cos(),
            Tan => z.tan(),
            Sinh => z.sinh(),
            Cosh => z.cosh(),
            Tanh => z.tanh(),
            Asin => z.asin(),
            Acos => z.acos(),
            Atan => z.atan(),
            Asinh => z.asinh(),
            Acosh => z.acosh(),
            Atanh => z.atanh(),
        }
    }

    /// `None` where the function is undefined.
    pub fn at(self, z: &Point, w: &Point) -> Option<Point> {
        let (one, half, iz) = (z.real(1), z.real(0.5), z.turn(1.0));
        Some(match self {
            Add => z.add(w),
            Sub => z.sub(w),
            Mul => z.mul(w),
            Div => z.div(w)?,
            Square => z.mul(z),
            Abs => z.real(z.re.hypot(&z.im, z.bits)),
            Arg => z.real(z.ln()?.im),
            Sqrt => z.sqrt(),
            Root(n) => z.pow(&z.real(Real::from(n as i32).recip(z.bits)))?,
            Exp => z.exp(),
            Ln => z.ln()?,
            Powi(n) => z.powi(n)?,
            Powf => z.pow(&z.real(w.re.clone()))?,
            Powc => z.pow(w)?,
            Sin => iz.hyperbolic().0.turn(-0.5),
            Cos => iz.hyperbolic().1.mul(&half),
            Tan => Tanh.at(&iz, w)?.turn(-1.0),
            Sinh => z.hyperbolic().0.mul(&half),
            Cosh => z.hyperbolic().1.mul(&half),
            Tanh => {
                let (sinh, cosh) = z.hyperbolic();
                sinh.div(&cosh)?
            }
            Asin => z.asin()?,
            Acos if z.sub(&one).is_zero() => z.real(0),
            Acos => z.real(Real::pi(z.bits).ldexp(-1)).sub(&z.asin()?),
            Atan => one.sub(&iz).ln()?.sub(&one.add(&iz).ln()?).turn(0.5),
            Asinh => z.add(&z.mul(z).add(&one).sqrt()).ln()?,
            Acosh => z.add(&z.add(&one).sqrt().mul(&z.sub(&one).sqrt())).ln()?,
            Atanh => one.add(z).ln()?.sub(&one.sub(z).ln()?).mul(&half),
        })
    }

    /// Whether the rectangles hold a point at which the function is undefined. For a tangent, it
    /// is whether they may.
    fn meets_singularity<B: RealBall>(self, z: ComplexBall<B>, w: ComplexBall<B>) -> bool {
        let holds_unit = |z: ComplexBall<B>| z.contains(1.0) || z.contains(-1.0);
        let may_hold_pole = |z: ComplexBall<B>| {
            z.im.contains(0.0) && (z.re.cos().contains(0.0) || z.re.tan().is_defective())
        };
        match self {
            Div => w.contains(0.0),
            Arg | Ln | Powi(..0) => z.contains(0.0),
            Powf | Powc => z.contains(0.0) && !w.re.greater_than(0.0).is_true(),
            Tan => may_hold_pole(z),
            Tanh => may_hold_pole(z.times_i()),
            Atan => holds_unit(z.times_i()),
            Atanh => holds_unit(z),
            _ => false,
        }
    }

    /// The greatest exponents of the two arguments' parts at which the oracle is still quick.
    fn reach(self, range: i32) -> [i32; 2] {
        match self {
            Exp | Sin | Cos | Tan | Sinh | Cosh | Tanh => [10, 0],
            Powf | Powc => [range, 3],
            _ => [range, range],
        }
    }
}

/// Points of the rectangles, and the bits to which results computed from them are right.
pub fn points<B: RealBall>(source: &mut Source, balls: [ComplexBall<B>; 2]) -> ([Point; 2], i32) {
    let parts = balls.map(|z| (point(source, z.re), point(source, z.im)));
    // Cancellation is as deep as a part is far from 1 in size, or near to 1 in value.
    let depth =
        |x: &Real| [x.clone(), x.abs() - Real::from(1)].map(|x| x.exponent().unwrap_or(0).abs());
    let depth = depth(&parts[0].0)
        .into_iter()
        .chain(depth(&parts[0].1))
        .max()
        .unwrap_or(0);
    let right = B::MANTISSA_DIGITS as i32 + 64 + depth;
    let bits = (right + 2 * depth + 64) as usize;
    (parts.map(|(re, im)| Point { re, im, bits }), right)
}

/// One coordinate: on or near an axis, a branch point or a pole, or of any size.
fn coordinate<B: RealBall>(source: &mut Source, lowest: i32, highest: i32) -> B {
    let (bits, sign) = (B::MANTISSA_DIGITS as i32, Real::from(source.sign()));
    let dense = Real::from_limbs(&generate::dense(source, (bits as usize / 53).min(9)));
    let mid = match source.below(12) {
        0..=2 => Real::zero(),
        3 => sign,
        4 => sign + dense.ldexp(-source.int(1..=bits + 20)),
        5 => Real::pi(bits as usize) * Real::from(f64::from(source.int(-3..=3)) / 2.0),
        6 => dense.ldexp(source.int(lowest..=highest)),
        7 => dense.ldexp(source.pick(&[lowest, highest, -bits, -101, highest.min(101)])),
        _ => dense,
    };
    let x: B = ball(&mid, &radius(source, &mid, bits));
    if x.is_finite() { x } else { B::ZERO }
}

/// Checks `function` at points of one pair of rectangles with exponents up to about `range`, and
/// counts the checks that could have failed.
pub fn check_complex<B: RealBall>(source: &mut Source, function: Function, range: i32) -> usize {
    let [z, w] = function.reach(range).map(|highest| {
        let mut part = || coordinate::<B>(source, -range - 50, highest);
        ComplexBall::new(part(), part())
    });
    let got = function.on_balls(z, w);
    let case = || format!("{function:?} of {z:?}, {w:?} gave {got:?}");
    assert!(
        !got.is_defective() || function.meets_singularity(z, w),
        "{}",
        case()
    );
    let mut checks = 0;
    for _ in 0..2 {
        let ([a, b], right) = points(source, [z, w]);
        match function.at(&a, &b) {
            None => assert!(got.is_defective(), "{}", case()),
            Some(want) => {
                let slack = want.size().ldexp(-right);
                assert!(
                    holds(got.re, &want.re, &slack) && holds(got.im, &want.im, &slack),
                    "{}",
                    case()
                );
                checks += usize::from(got.is_finite());
            }
        }
    }
    checks
}
