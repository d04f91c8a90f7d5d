//! The same with `f64`, as the baseline.

fn main() {
    let text = std::env::args().nth(1).expect("a number");
    let x: f64 = text.parse().expect("a number");
    println!("{}", x.sin());
}
