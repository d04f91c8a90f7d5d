//! Trait methods that are inherent methods by another route.

/// Writes trait methods that call the inherent methods, or give the constants, named beside them.
#[doc(hidden)]
#[macro_export]
macro_rules! forward {
    (unary $($name:ident)*) => {
        $crate::forward!($($name() -> Self;)*);
    };
    (constants $($name:ident $constant:ident),* $(,)?) => {$(
        #[inline]
        fn $name() -> Self {
            Self::$constant
        }
    )*};
    ($($name:ident($($argument:ident: $type:ty),*) -> $output:ty;)*) => {$(
        #[inline]
        fn $name(self $(, $argument: $type)*) -> $output {
            Self::$name(self $(, $argument)*)
        }
    )*};
}
