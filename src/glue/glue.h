/* What the parts of the GAP kernel module share. They convert, and hold no mathematics. */

#include "gap_all.h"
#include "libgap-api.h"

#include <stdbool.h>
#include <stdint.h>

_Static_assert(sizeof(UInt) == sizeof(uint64_t), "cgroups needs a 64-bit GAP");

/* The places in the element x^i y^j, which GAP code knows by the same names. */
enum { CGROUPS_I = 1, CGROUPS_J, CGROUPS_TWIST, CGROUPS_LAW, CGROUPS_SORT_KEY };

/* The places in its law. An element's own type will not do for a new one, as it
 * gains the properties that are found to hold. */
enum { CGROUPS_PACKED = 1, CGROUPS_TYPE };

extern StructGVarFunc cgroups_glue_requests[];
extern StructGVarFunc cgroups_glue_elements[];
