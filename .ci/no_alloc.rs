//! A static library with its own panic handler and no allocator. It does not build if any crate
//! under multiword links `std` or `alloc`.

#![no_std]

use multiword::{Ball, Dd, Wide, slice};

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

#[unsafe(no_mangle)]
extern "C" fn compute(x: f64) -> f64 {
    let sum = slice::sum(&[Dd::from(x).exp(), Dd::PI]);
    Ball::from(sum).sqrt().radius() + Wide::<2>::from(sum).square().to_f64()
}
