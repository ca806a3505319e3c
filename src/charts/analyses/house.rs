use crate::charts::Presentation;
use crate::study::analyses::house::HouseFindings;

pub fn present(_: &HouseFindings, _: &mut Presentation) {}
