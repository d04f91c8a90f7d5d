//! Least squares by modified Gram-Schmidt, on the slice kernels.
//!
//! With the right-hand side treated as one more column, the method is backward stable (Björck
//! 1967). The normal equations would square the condition number, and lose twice the digits.

use multiword::{Expansion, slice};

pub struct Fit<const N: usize> {
    /// From the constant term upward.
    pub coefficients: Vec<Expansion<N>>,
    pub rms_residual: Expansion<N>,
    /// An estimate, from the condition number of the powers of x scaled to equal lengths.
    pub digits_lost: u32,
}

/// The polynomial of this degree that is nearest to the finite points `(x, y)`.
pub fn polynomial<const N: usize>(
    x: &[Expansion<N>],
    y: &[Expansion<N>],
    degree: usize,
) -> Result<Fit<N>, String> {
    let distinct = count_distinct(x);
    if distinct <= degree {
        return Err(format!(
            "degree {degree} needs more than {degree} different values of x, and there are {distinct}"
        ));
    }
    let (x, x_exponent) = scaled(x);
    let (mut residual, y_exponent) = scaled(y);

    // Orthogonal columns, each with its squared length, and the columns of the triangular factor.
    let mut basis = Vec::new();
    let mut triangle = Vec::new();
    let mut power = vec![Expansion::<N>::ONE; x.len()];
    let mut lengths = Vec::new();
    let mut condition = 1.0_f64;
    for k in 0..=degree {
        let mut column = power.clone();
        triangle.push(project_out(&basis, &mut column));
        let square = slice::dot(&column, &column);
        lengths.push(slice::dot(&power, &power).sqrt());

        // The column is a combination of powers. What cancels in it is what the fit can lose.
        let mut weights = vec![Expansion::ZERO; k + 1];
        weights[k] = Expansion::ONE;
        back_substitute(&triangle, &mut weights);
        weights.iter_mut().for_each(|w| *w = w.abs());
        let cancellation = (slice::dot(&weights, &lengths) / square.sqrt()).to_f64();
        if cancellation.is_nan() || cancellation * Expansion::<N>::EPSILON.to_f64() >= 1.0 {
            return Err(format!(
                "x^{k} cannot be told from the lower powers at this precision: \
                 lower --degree or raise --precision"
            ));
        }
        condition = condition.max(cancellation);
        basis.push((column, square));
        slice::mul(&power.clone(), &x, &mut power);
    }

    let mut coefficients = project_out(&basis, &mut residual);
    back_substitute(&triangle, &mut coefficients);
    for (k, b) in coefficients.iter_mut().enumerate() {
        *b = b.ldexp(y_exponent - k as i32 * x_exponent);
        if !b.is_finite() {
            return Err(format!(
                "b{k} is beyond the range of a double: rescale x or y"
            ));
        }
    }
    let mean_square = slice::dot(&residual, &residual) / x.len() as f64;
    Ok(Fit {
        coefficients,
        rms_residual: mean_square.sqrt().ldexp(y_exponent),
        digits_lost: condition.log10().ceil() as u32,
    })
}

/// Takes from `column` its part along each of `basis` in turn, and returns the multiples taken.
fn project_out<const N: usize>(
    basis: &[(Vec<Expansion<N>>, Expansion<N>)],
    column: &mut [Expansion<N>],
) -> Vec<Expansion<N>> {
    let mut multiples = Vec::new();
    for (direction, square) in basis {
        let multiple = slice::dot(direction, column) / *square;
        slice::axpy(-multiple, direction, column);
        multiples.push(multiple);
    }
    multiples
}

/// Turns multiples of the orthogonal columns into multiples of the powers of x. `triangle` has the
/// factor's columns above its diagonal of ones.
fn back_substitute<const N: usize>(triangle: &[Vec<Expansion<N>>], values: &mut [Expansion<N>]) {
    for (k, column) in triangle.iter().enumerate().rev() {
        slice::axpy(-values[k], column, &mut values[..k]);
    }
}

/// Divides exactly by the power of two that brings `values` below 1, so that their powers and
/// squares stay in range. Returns its exponent too.
fn scaled<const N: usize>(values: &[Expansion<N>]) -> (Vec<Expansion<N>>, i32) {
    let largest = values
        .iter()
        .fold(Expansion::ZERO, |max, v| v.abs().max(max));
    let (_, exponent) = largest.frexp();
    (
        values.iter().map(|v| v.ldexp(-exponent)).collect(),
        exponent,
    )
}

fn count_distinct<const N: usize>(values: &[Expansion<N>]) -> usize {
    let mut sorted = values.to_vec();
    sorted.sort_by(|a, b| a.total_cmp(b));
    sorted.dedup();
    sorted.len()
}
