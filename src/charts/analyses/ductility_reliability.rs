use crate::charts::Presentation;
use crate::study::analyses::ductility_reliability::DuctilityReliabilityFindings;

pub fn present(_: &DuctilityReliabilityFindings, _: &mut Presentation) {}
