//! Serialisation. This is a stored format: what version 1 wrote must always be readable.
//!
//! - Human-readable formats hold a string: the shortest decimal that reads back to the value,
//!   with an exponent where `Debug` would use one, or `inf`, `-inf` or `NaN`.
//! - Binary formats hold a tuple of the `N` limbs.

use core::fmt;

use multiword_eft::is_normalised;
use serde::de::{self, Deserialize, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, SerializeTuple, Serializer};

use crate::Expansion;

/// Lossless: a decimal string in human-readable formats, and the limbs in binary ones.
impl<const N: usize> Serialize for Expansion<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            return serializer.collect_str(&format_args!("{self:?}"));
        }
        let mut tuple = serializer.serialize_tuple(N)?;
        for limb in &self.limbs {
            tuple.serialize_element(limb)?;
        }
        tuple.end()
    }
}

/// Reads what `Serialize` writes, any text that `FromStr` takes, and plain numbers. A format
/// hands a plain number with a fraction over as a double, so it has 53 bits, like a literal.
/// Limbs that are not in normal form are refused.
impl<'de, const N: usize> Deserialize<'de> for Expansion<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(NumberVisitor)
        } else {
            deserializer.deserialize_tuple(N, NumberVisitor)
        }
    }
}

struct NumberVisitor<const N: usize>;

macro_rules! visit_primitives {
    ($($name:ident $type:ty),*) => {$(
        fn $name<E: de::Error>(self, n: $type) -> Result<Expansion<N>, E> {
            Ok(n.into())
        }
    )*};
}

impl<'de, const N: usize> Visitor<'de> for NumberVisitor<N> {
    type Value = Expansion<N>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a number, a number in a string, or {N} limbs")
    }

    visit_primitives!(visit_f64 f64, visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Expansion<N>, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Expansion<N>, A::Error> {
        let mut limbs = [0.0; N];
        for (count, limb) in limbs.iter_mut().enumerate() {
            let missing = || de::Error::invalid_length(count, &self);
            *limb = items.next_element()?.ok_or_else(missing)?;
        }
        if items.next_element::<IgnoredAny>()?.is_some() {
            return Err(de::Error::custom(format_args!("more than {N} limbs")));
        }
        match limbs.windows(2).position(|pair| !is_normalised(pair)) {
            None => Ok(Expansion::from_limbs(limbs)),
            Some(i) => Err(de::Error::custom(format_args!(
                "limbs not in normal form: limb {} ({:?}) cannot follow {:?}",
                i + 1,
                limbs[i + 1],
                limbs[i]
            ))),
        }
    }

    /// With its feature `arbitrary_precision`, which any crate in a build can turn on,
    /// `serde_json` hands a plain number over as a map from this key to the text.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Expansion<N>, A::Error> {
        #[derive(Clone, Copy)]
        struct IsNumberKey;

        impl<'de> de::DeserializeSeed<'de> for IsNumberKey {
            type Value = bool;

            fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<bool, D::Error> {
                deserializer.deserialize_str(self)
            }
        }

        impl Visitor<'_> for IsNumberKey {
            type Value = bool;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a string")
            }

            fn visit_str<E: de::Error>(self, key: &str) -> Result<bool, E> {
                Ok(key == "$serde_json::private::Number")
            }
        }

        match map.next_key_seed(IsNumberKey)? {
            Some(true) => map.next_value(),
            _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
        }
    }
}
