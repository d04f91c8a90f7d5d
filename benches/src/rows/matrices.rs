//! Products of square matrices, and of those with vectors. An element is one multiply-add.

use crate::Cell;
use multiword::slice;
use multiword_peers::Contender;
use multiword_peers::matrices::{Product, on_threads};

const SIZES: [usize; 5] = [128, 256, 512, 1024, 1280];

/// The size that the floors are set for.
const STANDARD: usize = 512;

/// The rows for `Dd`, against faer if it is in this build, and for `Qd`, against MPFR.
pub fn cells() -> Vec<Cell> {
    let gemm = |limbs, size| Product {
        limbs,
        size,
        columns: size,
    };
    let gemv = |limbs, size| Product {
        limbs,
        size,
        columns: 1,
    };
    let double_floor = if cfg!(feature = "faer") { 1.5 } else { 0.0 };
    let mut cells = Vec::new();
    cells.extend(SIZES.map(|size| cell::<2>("gemm2", gemm(2, size), 1, double_floor)));
    #[cfg(feature = "faer")]
    {
        cells.extend(SIZES.map(|size| cell::<2>("threads2", gemm(2, size), 2, 1.5)));
        cells.extend(SIZES.map(|size| Cell {
            peers: vec![ours::<2>("ours on one thread", gemm(2, size), 1)],
            ..cell::<2>("scaling2", gemm(2, size), 2, 1.7)
        }));
    }
    cells.extend(SIZES.map(|size| cell::<4>("gemm4", gemm(4, size), 1, 8.0)));
    cells.extend(SIZES.map(|size| cell::<2>("gemv2", gemv(2, size), 1, 0.0)));
    cells.extend(SIZES.map(|size| cell::<4>("gemv4", gemv(4, size), 1, 0.0)));
    cells
}

fn cell<const N: usize>(row: &'static str, product: Product, threads: usize, floor: f64) -> Cell {
    #[cfg(feature = "faer")]
    let faer = (N == 2).then(|| product.faer(threads));
    #[cfg(not(feature = "faer"))]
    let faer = None;
    #[cfg(feature = "c-peers")]
    let peer = faer.or_else(|| Some(product.mpfr()));
    #[cfg(not(feature = "c-peers"))]
    let peer = faer;
    Cell {
        row,
        column: product.size.to_string(),
        floor: if product.size == STANDARD { floor } else { 0.0 },
        elements: product.elements(),
        ours: ours::<N>("multiword", product, threads),
        peers: Vec::from_iter(peer),
        first_result: product.first_result(),
    }
}

fn ours<const N: usize>(name: &'static str, product: Product, threads: usize) -> Contender {
    let Product { size, columns, .. } = product;
    Contender::lazy(name, product.elements(), move || {
        let [a, b] = product.operands(super::number::<N>);
        let mut c = b.clone();
        let (run, level) = (on_threads(threads), slice::level());
        move || {
            let mut multiply = || match columns {
                1 => slice::gemv(&a, &b, &mut c),
                _ => slice::gemm(size, columns, size, &a, &b, &mut c),
            };
            // A forced level does not reach another thread by itself.
            run(&mut || level.force(&mut multiply).expect("the caller's level"));
            c[0].to_f64()
        }
    })
}
