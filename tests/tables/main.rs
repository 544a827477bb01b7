//! Tests of the table reader and writer.

mod fuzz;
mod layouts;
mod support;
mod values;
mod workbooks;
