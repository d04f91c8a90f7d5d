//! A number is its limbs and nothing else.

use crate::subject::{Operation, apply};
use multiword::Expansion;
use multiword_testkit::{Source, generate};
use std::hint::black_box;

fn is_bare_limbs<const N: usize>() {
    assert_eq!(size_of::<Expansion<N>>(), 8 * N);
    assert_eq!(align_of::<Expansion<N>>(), align_of::<f64>());

    let mut source = Source::new("allocation");
    for operation in [Operation::arithmetic(), Operation::functions()].concat() {
        for _ in 0..20 {
            let (a, b) = operation.operands(&mut source, N);
            let [a, b] = [a, b].map(|x| Expansion::<N>::from_limbs(generate::array(&x)));
            let heap = allocation_counter::measure(|| {
                black_box(apply(operation, a, b));
            });
            assert_eq!(heap.count_total, 0, "{} at N = {N}", operation.name());
        }
    }
}

#[test]
fn nothing_is_stored_or_allocated_beside_the_limbs() {
    is_bare_limbs::<1>();
    is_bare_limbs::<2>();
    is_bare_limbs::<4>();
    is_bare_limbs::<9>();
    is_bare_limbs::<39>();
}
