//! Turns the list of copula families into the two public enums that name them.

/// Each entry is a unit struct that implements [`Family`](super::Family). Its name in kebab case is its `kind`.
macro_rules! copula_families {
    ($($module:ident::$family:ident),* $(,)?) => {
        use $crate::dependence::model::{Copula, Model, Widowhood};

        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum CopulaFamily {
            $($family),*
        }

        impl CopulaFamily {
            #[cfg(feature = "analysis")]
            pub(crate) const ALL: &[Self] = &[$(Self::$family),*];

            pub(crate) fn rules(self) -> &'static dyn Family {
                match self {
                    $(Self::$family => &$module::$family),*
                }
            }

            /// Its `kind`, which is also the name of its file.
            pub(crate) fn kind(self) -> String {
                match self {
                    $(Self::$family => stringify!($module)),*
                }
                .replace('_', "-")
            }
        }

        /// How the lifetimes hang together.
        #[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(tag = "kind", rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum Dependence {
            #[default]
            Independent,
            $($family(Copula),)*
            Comonotonic,
            Countermonotonic,
            Widowhood(Widowhood),
        }

        deserialize_by_kind!(
            Dependence { $($family(Copula),)* Widowhood(Widowhood) } units { Independent, Comonotonic, Countermonotonic }
        );

        impl Dependence {
            /// The dependence of `family` with the given strength and reading.
            pub fn of(family: CopulaFamily, copula: Copula) -> Self {
                match family {
                    $(CopulaFamily::$family => Self::$family(copula)),*
                }
            }

            pub(super) fn model(self) -> Model {
                match self {
                    Self::Independent => Model::Independent,
                    $(Self::$family(copula) => Model::Copula(CopulaFamily::$family, copula),)*
                    Self::Comonotonic => Model::Comonotonic,
                    Self::Countermonotonic => Model::Countermonotonic,
                    Self::Widowhood(widowhood) => Model::Widowhood(widowhood),
                }
            }
        }
    };
}
