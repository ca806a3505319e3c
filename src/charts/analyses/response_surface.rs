use crate::charts::Presentation;
use crate::study::analyses::response_surface::ResponseSurfaceFindings;

pub fn present(_: &ResponseSurfaceFindings, _: &mut Presentation) {}
