//! Reads a number and prints its sine.

fn main() {
    let text = std::env::args().nth(1).expect("a number");
    let x: multiword::Qd = text.parse().expect("a number");
    println!("{}", x.sin());
}
