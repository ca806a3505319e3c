use crate::charts::Presentation;
use crate::study::analyses::snow_fit::SnowFitFindings;

pub fn present(_: &SnowFitFindings, _: &mut Presentation) {}
