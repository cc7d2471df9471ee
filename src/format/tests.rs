use super::link::Link;
use crate::instance::Instance;
use crate::run::Pinned;
use crate::testing;

#[test]
fn first_round_trips() {
    let (instance, warnings) =
        Instance::read(include_bytes!("../../tests/cases/given-mass.json")).unwrap();
    assert!(warnings.is_empty());
    assert_eq!(Instance::read(instance.to_json().as_bytes()).unwrap().0, instance);
    let options = testing::seeded(3);
    let pinned = Pinned::of(&testing::run(&instance, &options).1);
    let link = Link { instance, options, pinned, step: 4 };
    assert_eq!(Link::decode(&link.encode()).unwrap(), link);
    assert_eq!(Link::from_bytes(&link.to_bytes()).unwrap(), link);
}
