//! Tests through the public interface and the command line, in one binary so that it links once.

mod formats;
