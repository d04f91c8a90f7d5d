//! Serialisation. This is a stored format: what version 1 wrote must always be readable.
//!
//! - Human-readable formats hold the string that `Debug` prints.
//! - Binary formats hold the pair that `to_parts` gives.

use core::fmt;

use multiword_expansion::Expansion;
use serde::de::{self, Deserialize, Deserializer, MapAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use super::Wide;

/// Lossless: a decimal string in human-readable formats, and limbs and an exponent in binary ones.
impl<const N: usize> Serialize for Wide<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(&format_args!("{self:?}"))
        } else {
            self.to_parts().serialize(serializer)
        }
    }
}

/// Reads what `Serialize` writes, any text that `FromStr` takes, and plain numbers.
impl<'de, const N: usize> Deserialize<'de> for Wide<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            return deserializer.deserialize_any(NumberVisitor);
        }
        let (mantissa, exponent) = <(Expansion<N>, i64)>::deserialize(deserializer)?;
        Ok(Self::from_parts(mantissa, exponent))
    }
}

struct NumberVisitor<const N: usize>;

macro_rules! visit_primitives {
    ($($name:ident $type:ty),*) => {$(
        fn $name<E: de::Error>(self, n: $type) -> Result<Wide<N>, E> {
            Ok(n.into())
        }
    )*};
}

impl<'de, const N: usize> Visitor<'de> for NumberVisitor<N> {
    type Value = Wide<N>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, or a number in a string")
    }

    visit_primitives!(visit_f64 f64, visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Wide<N>, E> {
        text.parse().map_err(E::custom)
    }

    /// How `serde_json` hands a plain number over under its feature `arbitrary_precision`.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Wide<N>, A::Error> {
        match map.next_key() {
            Ok(Some("$serde_json::private::Number")) => map.next_value(),
            _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
        }
    }
}
