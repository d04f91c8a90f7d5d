//! The slice functions at eight limbs must fit the 2 MB stack of a spawned thread at opt-level 0,
//! where each kernel that is forced inline adds to one frame.

use multiword::slice::planar::{self, Planar};
use multiword::{Expansion, slice};

type Number = Expansion<8>;
type Unary = fn(&[Number], &mut [Number]);
type Binary = fn(&[Number], &[Number], &mut [Number]);

fn run_everything() {
    let a: Vec<Number> = (1..=36).map(|k| Number::from(k) / 7.0).collect();
    let mut out = a.clone();
    let unary: [(Unary, fn(Number) -> Number); 6] = [
        (slice::sqrt, Number::sqrt),
        (slice::exp, Number::exp),
        (slice::ln, Number::ln),
        (slice::sin, Number::sin),
        (slice::cos, Number::cos),
        (slice::atan, Number::atan),
    ];
    for (on_slices, on_one) in unary {
        on_slices(&a, &mut out);
        assert_eq!(out[9], on_one(a[9]));
    }
    let binary: [(Binary, fn(Number, Number) -> Number); 5] = [
        (slice::add, |x, y| x + y),
        (slice::sub, |x, y| x - y),
        (slice::mul, |x, y| x * y),
        (slice::div, |x, y| x / y),
        (slice::powf, Number::powf),
    ];
    for (on_slices, on_one) in binary {
        on_slices(&a, &a, &mut out);
        assert_eq!(out[9], on_one(a[9], a[9]));
    }
    slice::sin_cos(&a, &mut out, &mut a.clone());
    slice::axpy(a[0], &a, &mut out);
    slice::polynomial(&a[..3], &a, &mut out);
    slice::gemv(&a, &a[..6], &mut out[..6]);
    slice::gemm(6, 6, 6, &a, &a, &mut out);
    let planes = Planar::from(&a[..]);
    assert_eq!(slice::sum(&a), planar::sum(&planes));
    assert_eq!(slice::dot(&a, &a), planar::dot(&planes, &planes));
}

fn main() {
    for level in slice::Level::available() {
        let thread = std::thread::Builder::new().stack_size(2 << 20);
        let run = thread.spawn(move || level.force(run_everything)).unwrap();
        run.join().unwrap().expect("the level is available");
        println!("{level} fits");
    }
}
