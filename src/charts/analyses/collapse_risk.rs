use crate::charts::Presentation;
use crate::study::analyses::collapse_risk::CollapseRiskFindings;

pub fn present(_: &CollapseRiskFindings, _: &mut Presentation) {}
