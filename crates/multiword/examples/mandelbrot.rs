//! A deep zoom into the Mandelbrot set: `f64` on the left, gone blocky, and `Dd` on the right.
//!
//! `cargo run --release --example mandelbrot -- zoom.png`
//!
//! The iteration is a [`Formula`]: written once, and run on the widest vectors of the processor.

use std::error::Error;
use std::fs::File;
use std::io::BufWriter;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;
use multiword::slice::{self, Formula, Lane, Mask, Pack};
use multiword::{Dd, Expansion};

/// Draws one view of the Mandelbrot set with 16 digits and with 32, side by side.
#[derive(Parser)]
#[command(allow_negative_numbers = true)]
struct View {
    /// The picture to write
    #[arg(default_value = "mandelbrot.png")]
    file: PathBuf,
    /// The real part of the centre
    #[arg(long, default_value = "-0.775683768009053797469483503935", value_parser = finite)]
    re: Dd,
    /// The imaginary part of the centre
    #[arg(long, default_value = "0.136467368294690124733274409618", value_parser = finite)]
    im: Dd,
    /// The width of the view
    #[arg(long, default_value = "2e-15", value_parser = positive)]
    width: Dd,
    /// The width and height of each half, in pixels
    #[arg(long, default_value_t = 600, value_parser = clap::value_parser!(u32).range(1..=8192))]
    pixels: u32,
    /// The steps after which a point counts as inside the set
    #[arg(long, default_value_t = 5000)]
    steps: u32,
}

fn finite(text: &str) -> Result<Dd, String> {
    let x = text.parse::<Dd>().map_err(|error| error.to_string())?;
    x.is_finite().then_some(x).ok_or("it is not finite".into())
}

fn positive(text: &str) -> Result<Dd, String> {
    let x = finite(text)?;
    (x > 0.0).then_some(x).ok_or("it is not positive".into())
}

/// The squared size at which a point has escaped. A large one makes the colours smooth.
const ESCAPED: f64 = 1e4;

/// Iterates `z = z^2 + c` from zero. Gives the steps taken, and the last `|z|^2`.
struct Escape {
    steps: u32,
}

impl<const N: usize> Formula<N, 2, 2> for Escape {
    #[inline(always)]
    fn apply<L: Lane>(&self, [re, im]: [Pack<L, N>; 2]) -> [Pack<L, N>; 2] {
        let (mut x, mut y) = (re.splat(0.0), re.splat(0.0));
        // Plain doubles are enough to count and to compare.
        let (mut taken, mut size) = (x.leading(), x.leading());
        let (one, limit) = (size.splat(1.0), size.splat(ESCAPED));
        for _ in 0..self.steps {
            let running = size.less(limit);
            if !running.any() {
                break;
            }
            // Points that have escaped stand still while their neighbours go on.
            let (next_x, next_y) = ((x + y) * (x - y) + re, x * y * 2.0 + im);
            x = Pack::select(running, next_x, x);
            y = Pack::select(running, next_y, y);
            taken = L::select(running, taken + one, taken);
            size = x.leading() * x.leading() + y.leading() * y.leading();
        }
        [taken.into(), size.into()]
    }
}

impl View {
    /// For each pixel of one row, a smooth count of its steps; `None` inside the set.
    fn row<const N: usize>(&self, row: u32) -> Vec<Option<f64>> {
        let offset = |i| self.width * ((f64::from(i) + 0.5) / f64::from(self.pixels) - 0.5);
        let re = Vec::from_iter((0..self.pixels).map(|i| (self.re + offset(i)).resize::<N>()));
        let im = vec![(self.im - offset(row)).resize::<N>(); re.len()];
        let [mut taken, mut size] = [(); 2].map(|()| vec![Expansion::ZERO; re.len()]);
        slice::map(
            &Escape { steps: self.steps },
            [&re, &im],
            [&mut taken, &mut size],
        );
        let smooth = |(taken, size): (Expansion<N>, Expansion<N>)| {
            (size >= ESCAPED).then(|| taken.to_f64() - size.to_f64().log(ESCAPED).log2())
        };
        taken.into_iter().zip(size).map(smooth).collect()
    }
}

fn colour(steps: Option<f64>) -> [u8; 3] {
    let Some(steps) = steps else { return [0; 3] };
    [0.0, 0.6, 1.2].map(|shift| (127.5 + 127.5 * (steps / 25.0 + shift).cos()) as u8)
}

fn save(path: &Path, width: u32, height: u32, colours: &[[u8; 3]]) -> Result<(), Box<dyn Error>> {
    let mut encoder = png::Encoder::new(BufWriter::new(File::create(path)?), width, height);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(colours.as_flattened())?;
    Ok(writer.finish()?)
}

fn main() -> ExitCode {
    let (view, start) = (View::parse(), Instant::now());
    // One limb is f64's arithmetic, bit for bit.
    let both = |row| [view.row::<1>(row), view.row::<2>(row)].concat();
    let colours: Vec<_> = (0..view.pixels).flat_map(both).map(colour).collect();
    let (seconds, file) = (start.elapsed().as_secs_f64(), view.file.display());
    if let Err(error) = save(&view.file, 2 * view.pixels, view.pixels, &colours) {
        eprintln!("cannot write {file}: {error}");
        return ExitCode::FAILURE;
    }
    println!(
        "{file}: f64 on the left, Dd on the right ({seconds:.1} s on {})",
        slice::level()
    );
    ExitCode::SUCCESS
}

#[cfg(test)]
mod tests {
    use multiword_testkit::Real;

    use super::*;

    fn view() -> View {
        View::parse_from(["mandelbrot", "--pixels", "100"])
    }

    #[test]
    fn doubles_are_blocky_where_two_limbs_are_not() {
        let changes = |row: Vec<Option<f64>>| row.windows(2).filter(|x| x[0] != x[1]).count();
        assert!(changes(view().row::<1>(10)) < 40);
        assert_eq!(changes(view().row::<2>(10)), 99);
    }

    #[test]
    fn steps_agree_with_long_arithmetic() {
        let view = view();
        let re = Vec::from_iter((1..20).map(|i| view.re + view.width * (f64::from(i) / 40.0)));
        let (mut taken, mut size) = (re.clone(), re.clone());
        let escape = Escape { steps: view.steps };
        slice::map(
            &escape,
            [&re, &vec![view.im; re.len()]],
            [&mut taken, &mut size],
        );
        for (re, taken) in re.into_iter().zip(taken) {
            let [re, im] = [re, view.im].map(|x| Real::from_limbs(&x.limbs()));
            let (mut x, mut y, mut steps) = (Real::zero(), Real::zero(), 0);
            while steps < view.steps && x.to_f64().powi(2) + y.to_f64().powi(2) < ESCAPED {
                let next_x = &x * &x - &y * &y + re.clone();
                y = ((x * y).ldexp(1) + im.clone()).leading_bits(300);
                x = next_x.leading_bits(300);
                steps += 1;
            }
            assert_eq!(taken, f64::from(steps));
        }
    }
}
