//! Proves the three zeros of `atan((z - 4i) ln(z^2 - 5z + 8 + i))` unique, each in a rectangle at
//! full precision. The function is from Blomquist, Hofschuster and Krämer.

use multiword::{ComplexBall, Root, WideBall, complex_newton};

type Z = ComplexBall<WideBall<4>>;

fn point(re: f64, im: f64) -> Z {
    Z::new(re.into(), im.into())
}

/// `z^2 - 5z + 8 + i`, with `z` written once so that its radius counts once.
fn quadratic(z: Z) -> Z {
    (z - 2.5).square() + point(1.75, 1.0)
}

/// The analytic variants refuse a rectangle that meets a cut, where no proof would hold.
fn product(z: Z) -> Z {
    (z - point(0.0, 4.0)) * quadratic(z).ln_analytic()
}

fn f(z: Z) -> Z {
    product(z).atan_analytic()
}

fn derivative(z: Z) -> Z {
    let rest = (z - point(0.0, 4.0)) * (2.0 * z - 5.0) / quadratic(z);
    (quadratic(z).ln_analytic() + rest) / (1.0 + product(z).square())
}

fn main() {
    for (re, im) in [(2.002, 1.002), (3.001, -0.998), (0.001, 4.002), (1.0, 1.0)] {
        print!("within 0.005 of ({re}, {im}): ");
        match complex_newton(f, derivative, point(re, im).inflate(0.005)) {
            Root::Unique(zero) => println!("exactly one zero\n  {zero}"),
            Root::None => println!("no zero"),
            Root::Undecided(rest) => println!("undecided in {rest}"),
        }
    }
}
