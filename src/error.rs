//! The one error type: a sentence that names the cause, and where in the scenario it lies.

use std::fmt;

use serde::Serialize;

/// Why an input was refused.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "Problem"))]
#[non_exhaustive]
pub struct Error {
    /// The cause, in words.
    pub message: String,
    /// The position of the job at fault, if one is.
    pub job: Option<usize>,
    /// The key at fault (`machines`, `weight`, `sd`, ...), if one is.
    pub field: Option<String>,
}

/// A value, or the reason there is none.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// An error that lies nowhere in particular.
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), job: None, field: None }
    }

    /// An error in the value of one key.
    pub fn at(field: &str, message: impl Into<String>) -> Self {
        Self { field: Some(field.into()), ..Self::new(message) }
    }

    /// Attributes the error to a job, and names the job in the message.
    pub fn in_job(self, position: usize, name: &str) -> Self {
        let job = match name.trim() {
            "" => format!("number {}", position + 1),
            _ => quote(name),
        };
        Self { message: format!("job {job}: {}", self.message), job: Some(position), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// A user's text in quotation marks, shortened and made printable for a message.
pub fn quote(text: &str) -> String {
    format!("\"{}\"", crate::text::shorten(text, 60))
}
