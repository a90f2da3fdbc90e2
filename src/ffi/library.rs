//! The public C library. `include/cgroups.h` is generated from this file.

use crate::action::{Action, Parameters};
use crate::divisors::Catalogue;
use crate::error::Error;
use crate::factor::{is_prime, Factorisation};
use crate::metacyclic::{self, Group, Presentation};
use crate::numbering::{rank, unrank};
use crate::order::{Order, MAX_BITS};
use num_bigint::BigUint;
use num_traits::Zero;
use std::ffi::c_char;
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::sync::{Mutex, MutexGuard};

/// What a call returns: `CGROUPS_OK` or one of the other codes, whose values never change.
#[allow(non_camel_case_types)]
pub type cgroups_status = i32;

/// Success.
pub const CGROUPS_OK: cgroups_status = 0;
/// A pointer that must not be NULL is NULL.
pub const CGROUPS_NULL_POINTER: cgroups_status = 1;
/// The primes do not ascend or are not prime, an exponent is 0, or the parameters define no
/// group of this order and class.
pub const CGROUPS_INVALID_ARGUMENT: cgroups_status = 2;
/// The index is 0, or exceeds the number of groups.
pub const CGROUPS_INDEX_OUT_OF_RANGE: cgroups_status = 3;
/// A result does not fit its buffer.
pub const CGROUPS_BUFFER_TOO_SMALL: cgroups_status = 4;
/// A length or the work is past one of the limits that the manual states.
pub const CGROUPS_PAST_LIMIT: cgroups_status = 5;
/// For some prime q of the order, q - 1 is too hard to factor: see `cgroups_order_add_hint`.
pub const CGROUPS_NEEDS_FACTORS: cgroups_status = 6;
/// The system refuses the memory for the tables of this order.
pub const CGROUPS_OUT_OF_MEMORY: cgroups_status = 7;
/// A fault in the library. The order may only be freed after it.
pub const CGROUPS_INTERNAL_ERROR: cgroups_status = 8;

/// A natural number that the caller lends for one call: `len` limbs, least significant first.
/// Leading zeros are allowed, and `limbs` may be NULL if `len` is 0.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct cgroups_int {
    pub limbs: *const u64,
    pub len: usize,
}

/// Room for a result, owned by the caller. On success `len` limbs are set, least significant
/// first and with no leading zero. No result needs more limbs than the order has.
#[repr(C)]
pub struct cgroups_buffer {
    pub limbs: *mut u64,
    pub capacity: usize,
    pub len: usize,
}

/// A group order, with the tables that have been worked out for it.
#[allow(non_camel_case_types)]
pub struct cgroups_order(Mutex<State>);

struct State {
    order: Catalogue,
    hints: Vec<BigUint>,
}

type Outcome<T = ()> = Result<T, cgroups_status>;

impl From<Error> for cgroups_status {
    fn from(error: Error) -> Self {
        match error {
            Error::Invalid(_) => CGROUPS_INVALID_ARGUMENT,
            Error::IndexOutOfRange(_) | Error::MetacyclicIndexOutOfRange(_) => {
                CGROUPS_INDEX_OUT_OF_RANGE
            }
            Error::Limit(_) => CGROUPS_PAST_LIMIT,
            Error::NeedsFactors(_) => CGROUPS_NEEDS_FACTORS,
            Error::OutOfMemory(_) => CGROUPS_OUT_OF_MEMORY,
            Error::Interrupted => CGROUPS_INTERNAL_ERROR,
        }
    }
}

fn guard(body: impl FnOnce() -> Outcome) -> cgroups_status {
    match catch_unwind(AssertUnwindSafe(body)) {
        Ok(outcome) => outcome.err().unwrap_or(CGROUPS_OK),
        Err(_) => CGROUPS_INTERNAL_ERROR,
    }
}

/// No valid array is longer than `most`, so a wild length is refused before anything is read.
unsafe fn array<'a, T>(start: *const T, len: usize, most: u64) -> Outcome<&'a [T]> {
    match len {
        0 => Ok(&[]),
        _ if start.is_null() => Err(CGROUPS_NULL_POINTER),
        _ if len as u64 > most => Err(CGROUPS_PAST_LIMIT),
        _ => Ok(std::slice::from_raw_parts(start, len)),
    }
}

unsafe fn read(number: cgroups_int) -> Outcome<BigUint> {
    Ok(crate::arith::from_limbs(array(
        number.limbs,
        number.len,
        MAX_BITS / 64,
    )?))
}

unsafe fn read_prime(number: cgroups_int) -> Outcome<BigUint> {
    Some(read(number)?)
        .filter(is_prime)
        .ok_or(CGROUPS_INVALID_ARGUMENT)
}

/// Writes all the results or none.
unsafe fn write(results: &[(*mut cgroups_buffer, &BigUint)]) -> Outcome {
    for (buffer, value) in results {
        let buffer = buffer.as_ref().filter(|b| !b.limbs.is_null());
        if buffer.ok_or(CGROUPS_NULL_POINTER)?.capacity < value.iter_u64_digits().len() {
            return Err(CGROUPS_BUFFER_TOO_SMALL);
        }
    }
    for &(buffer, value) in results {
        for (i, limb) in value.iter_u64_digits().enumerate() {
            (*buffer).limbs.add(i).write(limb);
        }
        (*buffer).len = value.iter_u64_digits().len();
    }
    Ok(())
}

unsafe fn lock<'a>(order: *const cgroups_order) -> Outcome<MutexGuard<'a, State>> {
    let order = order.as_ref().ok_or(CGROUPS_NULL_POINTER)?;
    order.0.lock().map_err(|_| CGROUPS_INTERNAL_ERROR)
}

/// Makes the order n, the product of `primes[i]` to the power `exponents[i]` for i below `len`.
/// The primes must ascend strictly. For n = 1, `len` is 0 and the arrays may be NULL.
/// The caller owns `*order`, and releases it with `cgroups_order_free`.
#[no_mangle]
pub unsafe extern "C" fn cgroups_order_new(
    primes: *const cgroups_int,
    exponents: *const u32,
    len: usize,
    order: *mut *mut cgroups_order,
) -> cgroups_status {
    guard(|| {
        if order.is_null() {
            return Err(CGROUPS_NULL_POINTER);
        }
        let most = crate::order::MAX_PRIMES as u64;
        let mut factors = Factorisation::new();
        for (&prime, &e) in array(primes, len, most)?
            .iter()
            .zip(array(exponents, len, most)?)
        {
            let p = read_prime(prime)?;
            if e == 0 || factors.last_key_value().is_some_and(|(last, _)| last >= &p) {
                return Err(CGROUPS_INVALID_ARGUMENT);
            }
            factors.insert(p, e);
        }
        let state = State {
            order: Catalogue::new(Order::new(factors)?),
            hints: Vec::new(),
        };
        order.write(Box::into_raw(Box::new(cgroups_order(Mutex::new(state)))));
        Ok(())
    })
}

/// Releases an order that no other thread is using. NULL is ignored.
#[no_mangle]
pub unsafe extern "C" fn cgroups_order_free(order: *mut cgroups_order) {
    if !order.is_null() {
        drop(Box::from_raw(order));
    }
}

/// Supplies a prime that may divide q - 1 for a prime q of the order. After
/// `CGROUPS_NEEDS_FACTORS`, supply the large prime factors of each q - 1 and call again.
#[no_mangle]
pub unsafe extern "C" fn cgroups_order_add_hint(
    order: *const cgroups_order,
    prime: cgroups_int,
) -> cgroups_status {
    guard(|| {
        lock(order)?.hints.push(read_prime(prime)?);
        Ok(())
    })
}

/// The number of C-groups of this order, up to isomorphism.
#[no_mangle]
pub unsafe extern "C" fn cgroups_order_count(
    order: *const cgroups_order,
    count: *mut cgroups_buffer,
) -> cgroups_status {
    guard(|| write(&[(count, lock(order)?.order.count()?)]))
}

/// The canonical parameters of the group with ID [n, index], where indices start at 1.
/// The group is <x, y | x^a, y^b, y^x = y^r>.
#[no_mangle]
pub unsafe extern "C" fn cgroups_order_unrank(
    order: *const cgroups_order,
    index: cgroups_int,
    a: *mut cgroups_buffer,
    b: *mut cgroups_buffer,
    r: *mut cgroups_buffer,
) -> cgroups_status {
    guard(|| {
        let State { order, hints } = &*lock(order)?;
        let index = read(index)?;
        if index.is_zero() {
            return Err(CGROUPS_INDEX_OUT_OF_RANGE);
        }
        let found = unrank(order, &(index - 1u32), hints)?.parameters(order)?;
        write(&[(a, &found.a), (b, &found.b), (r, &found.r)])
    })
}

/// The index in the ID of <x, y | x^a, y^b, y^x = y^r>. The numbers a and b must be coprime
/// with product n, and r^a must be 1 modulo b. The parameters need not be canonical.
#[no_mangle]
pub unsafe extern "C" fn cgroups_order_rank(
    order: *const cgroups_order,
    a: cgroups_int,
    b: cgroups_int,
    r: cgroups_int,
    index: *mut cgroups_buffer,
) -> cgroups_status {
    guard(|| {
        let State { order, hints } = &*lock(order)?;
        let (a, b, r) = (read(a)?, read(b)?, read(r)?);
        if &a * &b != order.n {
            return Err(CGROUPS_INVALID_ARGUMENT);
        }
        let parameters = Parameters { a, b, r };
        parameters.check()?;
        let action = Action::of_parameters(order, &parameters)?;
        write(&[(index, &(rank(order, &action, hints)? + 1u32))])
    })
}

/// The number of metacyclic groups of this order, up to isomorphism.
#[no_mangle]
pub unsafe extern "C" fn cgroups_order_count_metacyclic(
    order: *const cgroups_order,
    count: *mut cgroups_buffer,
) -> cgroups_status {
    guard(|| write(&[(count, &metacyclic::count(&lock(order)?.order)?)]))
}

/// The canonical parameters of the metacyclic group with ID [n, index], where indices start at 1.
/// The group is <x, y | x^a = y^s, y^b, y^x = y^r>. The C-groups come first, with their own IDs.
#[no_mangle]
pub unsafe extern "C" fn cgroups_order_unrank_metacyclic(
    order: *const cgroups_order,
    index: cgroups_int,
    a: *mut cgroups_buffer,
    b: *mut cgroups_buffer,
    r: *mut cgroups_buffer,
    s: *mut cgroups_buffer,
) -> cgroups_status {
    guard(|| {
        let State { order, hints } = &*lock(order)?;
        let index = read(index)?;
        if index.is_zero() {
            return Err(CGROUPS_INDEX_OUT_OF_RANGE);
        }
        let found = Group::of_index(order, &(index - 1u32), hints)?.presentation(order, hints)?;
        write(&[(a, &found.a), (b, &found.b), (r, &found.r), (s, &found.s)])
    })
}

/// The index in the ID of <x, y | x^a = y^s, y^b, y^x = y^r>. The product of a and b must be n,
/// r^a must be 1 modulo b, and b must divide s (r - 1). The parameters need not be canonical.
#[no_mangle]
pub unsafe extern "C" fn cgroups_order_rank_metacyclic(
    order: *const cgroups_order,
    a: cgroups_int,
    b: cgroups_int,
    r: cgroups_int,
    s: cgroups_int,
    index: *mut cgroups_buffer,
) -> cgroups_status {
    guard(|| {
        let State { order, hints } = &*lock(order)?;
        let (a, b, r, s) = (read(a)?, read(b)?, read(r)?, read(s)?);
        if &a * &b != order.n {
            return Err(CGROUPS_INVALID_ARGUMENT);
        }
        let group = Group::of_presentation(order, &Presentation::new(a, b, &r, &s)?, hints)?;
        write(&[(index, &(group.index(order, hints)? + 1u32))])
    })
}

/// A short description of a status, in static storage. Never NULL.
#[no_mangle]
pub extern "C" fn cgroups_status_message(status: cgroups_status) -> *const c_char {
    let message = match status {
        CGROUPS_OK => c"success",
        CGROUPS_NULL_POINTER => c"a pointer is NULL",
        CGROUPS_INVALID_ARGUMENT => c"invalid primes, exponents or parameters",
        CGROUPS_INDEX_OUT_OF_RANGE => c"no group has this index",
        CGROUPS_BUFFER_TOO_SMALL => c"a result does not fit its buffer",
        CGROUPS_PAST_LIMIT => c"the input is past a limit of the library",
        CGROUPS_NEEDS_FACTORS => c"the prime factors of some q - 1 are needed as hints",
        CGROUPS_OUT_OF_MEMORY => c"out of memory",
        CGROUPS_INTERNAL_ERROR => c"internal error",
        _ => c"unknown status",
    };
    message.as_ptr()
}
