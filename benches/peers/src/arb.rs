//! Arb, through the loops in c/arb.c.

use crate::{Column, Contender, Inputs, Job, LEN};
use std::ffi::{c_int, c_void};

type Vector = *mut c_void;

unsafe extern "C" {
    fn peer_arb_new(x: *const f64, limbs: usize, len: usize, radius: f64) -> Vector;
    fn peer_arb_free(balls: Vector, len: usize);
    fn peer_arb_first(balls: Vector) -> f64;
    fn peer_arb_run(
        column: c_int,
        bits: usize,
        rigorous: c_int,
        a: Vector,
        b: Vector,
        out: Vector,
        len: usize,
    );
}

/// Owns three vectors of `LEN` balls.
struct Arb {
    vectors: [Vector; 3],
    column: Column,
    bits: usize,
    rigorous: bool,
}

/// With a `radius` of zero, the dot product is Arb's faster one that computes no enclosure.
pub fn contender(column: Column, inputs: &Inputs, radius: f64) -> Contender {
    let vectors = [&inputs.a, &inputs.b, &inputs.b].map(|x| {
        assert_eq!(x.len(), inputs.limbs * LEN);
        // SAFETY: `x` has the length just checked.
        unsafe { peer_arb_new(x.as_ptr(), inputs.limbs, LEN, radius) }
    });
    let job = Box::new(Arb {
        vectors,
        column,
        bits: inputs.bits(),
        rigorous: radius > 0.0,
    });
    Contender { name: "Arb", job }
}

impl Job for Arb {
    fn run(&mut self) {
        let [a, b, out] = self.vectors;
        // SAFETY: the vectors are live, distinct and `LEN` long.
        unsafe {
            peer_arb_run(
                self.column as c_int,
                self.bits,
                self.rigorous.into(),
                a,
                b,
                out,
                LEN,
            )
        }
    }

    fn first(&self) -> f64 {
        // SAFETY: the vector is live and not empty.
        unsafe { peer_arb_first(self.vectors[2]) }
    }
}

impl Drop for Arb {
    fn drop(&mut self) {
        for vector in self.vectors {
            // SAFETY: each vector came from `peer_arb_new` with this length, and is freed once.
            unsafe { peer_arb_free(vector, LEN) }
        }
    }
}
