//! Tests through the public interface and the command line, in one binary so that it links once.

mod cases;
mod formats;
mod house;
mod lifetimes;
mod reliability;
mod support;
