//! Tests of the library and the command. One binary, so that it is linked once.

mod charts;
mod command;
mod dispatch;
mod exact;
mod explore;
mod limits;
mod links;
mod lp;
mod reference;
mod sampling;
mod statements;
mod support;
