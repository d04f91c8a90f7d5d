//! Two columns of numbers, from a file as an editor, a spreadsheet or an instrument saves it.

use multiword::{Expansion, ParseErrorKind};

pub struct Table<const N: usize> {
    pub x: Vec<Expansion<N>>,
    pub y: Vec<Expansion<N>>,
    /// The numbers of the lines above the data that were skipped, other than comments.
    pub headings: Vec<usize>,
}

/// In the order tried. A space stands for any run of white space.
const SEPARATORS: [char; 4] = [';', '|', ',', ' '];

/// Where x and y stand among the columns.
struct Layout {
    x: usize,
    y: usize,
    columns: usize,
}

impl Layout {
    const PLAIN: Self = Self {
        x: 0,
        y: 1,
        columns: 2,
    };

    fn from_heading(cells: &[&str]) -> Option<Self> {
        let find = |name| {
            cells
                .iter()
                .position(|cell| cell.eq_ignore_ascii_case(name))
        };
        let (x, y) = (find("x")?, find("y")?);
        Some(Self {
            x,
            y,
            columns: cells.len(),
        })
    }

    fn pick<'a>(&self, cells: &[&'a str]) -> Result<[&'a str; 2], String> {
        if cells.len() == self.columns {
            return Ok([cells[self.x], cells[self.y]]);
        }
        Err(format!(
            "expected {} columns, found {} (# skips a line; a heading with x and y picks columns)",
            self.columns,
            cells.len()
        ))
    }
}

/// Reads every row, or names the first line that cannot be read.
pub fn read<const N: usize>(bytes: &[u8]) -> Result<Table<N>, String> {
    let text = decode(bytes)?.replace("\r\n", "\n");
    let lines: Vec<(usize, &str)> = (1..)
        .zip(text.split(['\n', '\r']).map(without_comment))
        .filter(|(_, line)| {
            !line
                .chars()
                .all(|c| is_padding(c) || SEPARATORS.contains(&c))
        })
        .collect();

    let separator = find_separator(&lines);
    let rows: Vec<_> = lines
        .iter()
        .map(|&(n, line)| (n, cells(line, separator)))
        .collect();
    let (start, layout) = find_data(&rows).ok_or("found no rows of two numbers")?;
    let (headings, rows) = rows.split_at(start);
    let pairs = rows.iter().map(|(n, cells)| {
        Ok::<_, String>((
            n,
            layout
                .pick(cells)
                .map_err(|cause| format!("line {n}: {cause}"))?,
        ))
    });

    // One comma that can only be decimal, as in 0,25, settles what 1,250 means in this file.
    let is_decimal_comma =
        |cell: &&str| cell.contains(',') && Expansion::<1>::parse_lenient(cell).is_ok();
    let decimal_comma = pairs
        .clone()
        .flatten()
        .any(|(_, pair)| pair.iter().any(is_decimal_comma));

    let mut table = Table {
        x: Vec::new(),
        y: Vec::new(),
        headings: headings.iter().map(|&(n, _)| n).collect(),
    };
    for pair in pairs {
        let (n, [x, y]) = pair?;
        for (cell, column) in [(x, &mut table.x), (y, &mut table.y)] {
            let value = number(cell, decimal_comma).map_err(|cause| {
                let shown: String = cell.chars().take(60).collect();
                format!("line {n}: cannot read {shown:?}: {cause}")
            })?;
            column.push(value);
        }
    }
    Ok(table)
}

/// UTF-16 if a byte-order mark says so, or else UTF-8. Numbers are the same in the legacy code
/// pages, so bytes that are not UTF-8 matter only if they are in a cell, which is then refused.
fn decode(bytes: &[u8]) -> Result<String, String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect();
        String::from_utf16_lossy(&units)
    };
    let text = match bytes {
        [0xFF, 0xFE, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    if text.contains('\0') {
        return Err(
            "not text in UTF-8, or in UTF-16 with a byte-order mark: save it as CSV".into(),
        );
    }
    Ok(text)
}

/// Cuts at a `#` that starts the line or a word, unless it is a spreadsheet's failed cell.
fn without_comment(line: &str) -> &str {
    const FAILED_CELLS: [&str; 6] = ["#N/A", "#DIV/0!", "#NUM!", "#VALUE!", "#REF!", "#NAME?"];
    match line.find('#').map(|i| line.split_at(i)) {
        Some((_, rest)) if FAILED_CELLS.iter().any(|cell| rest.starts_with(cell)) => line,
        Some((before, _)) if before.chars().next_back().is_none_or(is_padding) => before,
        _ => line,
    }
}

/// White space, quotes, a byte-order mark or DOS's end-of-file mark.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '"' | '\u{FEFF}' | '\u{1A}')
}

/// Splits at the separators outside quotes, and drops empty cells at the end.
fn cells(line: &str, separator: char) -> Vec<&str> {
    let mut quoted = false;
    let splits = |c: char| {
        quoted ^= c == '"';
        !quoted && (c == separator || separator == ' ' && c.is_whitespace())
    };
    let mut cells: Vec<&str> = line
        .split(splits)
        .map(|cell| cell.trim_matches(is_padding))
        .filter(|cell| separator != ' ' || !cell.is_empty())
        .collect();
    while cells.last() == Some(&"") {
        cells.pop();
    }
    cells
}

/// The separator of the first line that it splits into two or more numbers. If there is no such
/// line, as when a column holds labels, the first one that splits the last line.
fn find_separator(lines: &[(usize, &str)]) -> char {
    let find = |line, test: fn(&str) -> bool| {
        SEPARATORS.into_iter().find(|&separator| {
            let cells = cells(line, separator);
            cells.len() >= 2 && cells.into_iter().all(test)
        })
    };
    lines
        .iter()
        .find_map(|&(_, line)| find(line, is_number))
        .or_else(|| find(lines.last()?.1, |_| true))
        .unwrap_or(' ')
}

/// The first row that is meant as data, even if it is damaged: it must not pass for a heading.
fn find_data(rows: &[(usize, Vec<&str>)]) -> Option<(usize, Layout)> {
    let starts_with_digit = |cell: &&str| {
        cell.trim_start_matches(['+', '-', '−', '.'])
            .starts_with(|c: char| c.is_ascii_digit())
    };
    let mut named = None;
    for (i, (_, cells)) in rows.iter().enumerate() {
        let numbers: Vec<bool> = cells.iter().map(|cell| is_number(cell)).collect();
        if matches!(numbers[..], [true, ..] | [_, true] | [.., true, true])
            || cells.iter().all(starts_with_digit)
            || named.is_some() && numbers.contains(&true)
        {
            // Words such as "y against x" name no columns if the data has only two.
            let fits = |layout: &Layout| {
                layout.columns == 2 || rows[i..].iter().any(|(_, cells)| cells.len() > 2)
            };
            return Some((i, named.filter(fits).unwrap_or(Layout::PLAIN)));
        }
        named = Layout::from_heading(cells).or(named);
    }
    None
}

fn is_number(cell: &str) -> bool {
    match Expansion::<1>::parse_lenient(cell) {
        Ok(_) => true,
        Err(error) => error.kind() == ParseErrorKind::AmbiguousComma,
    }
}

fn number<const N: usize>(cell: &str, decimal_comma: bool) -> Result<Expansion<N>, String> {
    if decimal_comma && cell.contains('.') {
        return Err("it has a point, in a file with decimal commas".into());
    }
    let text = if decimal_comma {
        &cell.replace(',', ".")
    } else {
        cell
    };
    let value = Expansion::parse_lenient(text).map_err(|error| error.to_string())?;
    // The lenient grammar gives these a value, but in a table "." is missing data, "1.5e" was
    // cut short, and "1h30" is a time.
    let complete = text
        .trim_end_matches('.')
        .ends_with(|c: char| c.is_ascii_digit());
    if !complete || text.contains(['h', 'H']) {
        Err("not a plain number".into())
    } else if !value.is_finite() {
        Err("beyond the range of a double".into())
    } else {
        Ok(value)
    }
}
