use crate::charts::Presentation;
use crate::study::analyses::ductility_demand::DuctilityDemandFindings;

pub fn present(_: &DuctilityDemandFindings, _: &mut Presentation) {}
