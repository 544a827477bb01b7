//! Job tables in and out.
