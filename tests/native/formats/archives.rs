use super::*;
use serde_json::json;
use std::io::{Cursor, Write};

pub fn zip(members: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_peer_download_gives_its_horizontal_pair_and_notes_the_rest() {
    let download = zip(&[
        ("_SearchResults.csv", b"Result ID,Scale Factor\n1,1.0".into()),
        ("a/H1.AT2", sample("records/invented_H1.AT2")),
        ("a/H1.VT2", sample("records/invented_H1.VT2")),
        ("a/UP.AT2", sample("records/invented_UP.AT2")),
        ("a/cut.AT2", sample("records/invented_H2.AT2")[..250].into()),
        ("__MACOSX/a/._H1.AT2", vec![0; 40]),
        ("a/H2.AT2", sample("records/invented_H2.AT2")),
    ]);
    let contents = read(download, json!({}));
    assert_eq!(each(&contents["records"], "name"), json!(["H1.AT2", "H2.AT2"]));
    assert_eq!(contents["records"][0]["pair"], contents["records"][1]["pair"]);
    assert_eq!(contents["set_aside"].as_array().unwrap().len(), 4);
    for (index, reason) in ["description", "velocity", "vertical", "cut.AT2"].iter().enumerate() {
        assert_mentions(&contents["set_aside"][index], reason);
    }
}

#[test]
fn a_zip_of_bare_numbers_passes_their_question_on() {
    let download = zip(&[("a.VT2", sample("records/invented_H1.VT2")), ("b.txt", sample("records/bare.txt"))]);
    assert_eq!(question(&download, json!({})), "dt");
    assert_eq!(read(&download, json!({"dt_s": 0.02, "units": "gal"}))["records"][0]["npts"], 13);
}

#[test]
fn workbooks_and_damaged_or_huge_zips_are_refused() {
    assert_refused(zip(&[("[Content_Types].xml", vec![])]), json!({}), &["Save the sheet as CSV"]);
    let mut download = zip(&[("a.AT2", sample("records/invented_H1.AT2"))]);
    assert_refused(&download[..100], json!({}), &["damaged"]);
    let directory = download.windows(4).position(|window| window == b"PK\x01\x02").unwrap();
    let unpacked_size = directory + 24..directory + 28;
    download[unpacked_size.clone()].copy_from_slice(&(600_u32 << 20).to_le_bytes());
    assert_refused(&download, json!({}), &["512 MB"]);
    download[unpacked_size].copy_from_slice(&10_u32.to_le_bytes());
    assert_refused(&download, json!({}), &["damaged"]);
}

#[test]
fn gzip_is_unpacked() {
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(&sample("weather/ghcn.dly")).unwrap();
    assert_eq!(read(packed.finish().unwrap(), json!({})), read(sample("weather/ghcn.dly"), json!({})));
}
