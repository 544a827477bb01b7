//! Tests of the library and the command. One binary, so that it is linked once.

mod charts;
mod claims;
mod command;
mod dispatch;
mod exact;
mod explore;
mod families;
mod faults;
mod hindsight;
mod intervals;
mod judge;
mod limits;
mod links;
mod lp;
mod marks;
mod picture;
mod precedence;
mod reference;
mod release_0_1;
mod sampling;
mod snapshots;
mod statements;
mod strategies;
mod support;
mod workbench;
mod worst;
