use crate::charts::Presentation;
use crate::study::analyses::drift_reliability::DriftReliabilityFindings;

pub fn present(_: &DriftReliabilityFindings, _: &mut Presentation) {}
