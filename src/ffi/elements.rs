//! The arithmetic of `law.rs` for `src/glue/elements.c`. Nothing here allocates or can panic.

use crate::law::{Element, Law};
use std::slice::{from_raw_parts, from_raw_parts_mut};

/// A law that the core packed, lent for one call.
#[repr(C)]
struct Words {
    start: *const u64,
    len: usize,
}

impl Words {
    unsafe fn law<'a>(self) -> Law<'a> {
        Law::new(from_raw_parts(self.start, self.len))
    }
}

macro_rules! export {
    ($($symbol:ident = $method:ident($($name:ident: $kind:ty),*) -> $result:ty;)*) => {$(
        #[no_mangle]
        unsafe extern "C" fn $symbol(law: Words, $($name: $kind),*) -> $result {
            law.law().$method($($name),*)
        }
    )*};
}

export! {
    cgroups_private_element = element(i: i64, j: i64) -> Element;
    cgroups_private_product = product(g: Element, h: Element) -> Element;
    cgroups_private_conjugate = conjugate(g: Element, h: Element) -> Element;
    cgroups_private_commutator = commutator(g: Element, h: Element) -> Element;
    cgroups_private_inverse = inverse(g: Element) -> Element;
    cgroups_private_power = power(g: Element, k: i64) -> Element;
    cgroups_private_sort_key = sort_key(g: Element) -> u64;
    cgroups_private_less = less(g: Element, h: Element) -> bool;
}

#[no_mangle]
extern "C" fn cgroups_private_key(g: Element) -> u64 {
    g.key()
}

/// Writes at most `room` exponents, and returns how many there are.
#[no_mangle]
unsafe extern "C" fn cgroups_private_exponents(
    law: Words,
    g: Element,
    exponents: *mut u64,
    room: usize,
) -> usize {
    let (slots, mut len) = (from_raw_parts_mut(exponents, room), 0);
    law.law().exponents(g, |e| {
        if let Some(slot) = slots.get_mut(len) {
            *slot = e;
        }
        len += 1;
    });
    len
}

#[no_mangle]
unsafe extern "C" fn cgroups_private_by_exponents(
    law: Words,
    exponents: *const i64,
    len: usize,
) -> Element {
    law.law()
        .by_exponents(from_raw_parts(exponents, len).iter().copied())
}
