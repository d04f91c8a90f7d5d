//! Every cell under criterion, named `row/column/library`.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use multiword_peers::Contender;
use std::time::Duration;

fn cells(criterion: &mut Criterion) {
    for mut cell in multiword_benches::rows::cells() {
        cell.verify();
        let mut group = criterion.benchmark_group(format!("{}/{}", cell.row, cell.column));
        let elements = cell.elements;
        for Contender { name, job } in cell.contenders() {
            group.throughput(Throughput::Elements(
                job.elements().unwrap_or(elements) as u64
            ));
            group.bench_function(*name, |bencher| bencher.iter(|| job.run()));
        }
        group.finish();
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1))
        .sample_size(30);
    targets = cells
}
criterion_main!(benches);
