use crate::charts::Presentation;
use crate::study::analyses::collapse_margin::CollapseMarginFindings;

pub fn present(_: &CollapseMarginFindings, _: &mut Presentation) {}
