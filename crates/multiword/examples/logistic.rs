//! A proved orbit of the chaotic map `x -> 3.75 x (1 - x)`, after Blomquist, Hofschuster and Krämer.
//!
//! Each step of the plain formula multiplies the radius by 3.75, because it treats `x` and `1 - x`
//! as unrelated. The mean value form multiplies it only by the true slope.

use multiword::WideBall;

type Real = WideBall<39>;

fn plain(x: Real) -> Real {
    3.75 * x * (1.0 - x)
}

fn mean_value(x: Real) -> Real {
    let y = x.midpoint();
    3.75 * (y * (1.0 - y) + (1.0 - 2.0 * x) * (x - y))
}

fn follow(name: &str, step: fn(Real) -> Real, shown: &[usize]) {
    println!("{name}:");
    let (mut x, mut double, mut steps) = (Real::from(0.5), 0.5_f64, 0);
    while x.radius() < 1e-6 {
        if shown.contains(&steps) {
            let (radius, x) = (x.radius(), format!("{x:.12}"));
            println!("  step {steps:4}: {x}, radius {radius:8.1e}; f64 says {double:.6}");
        }
        (x, double, steps) = (step(x), 3.75 * double * (1.0 - double), steps + 1);
    }
    println!("  the radius stays under 1e-6 for {} steps", steps - 1);
}

fn main() {
    follow("plain", plain, &[50, 100, 800, 1000]);
    follow("mean value form", mean_value, &[1000, 2750, 3600]);
}
