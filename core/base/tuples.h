/* Numbers tuples of integers in the order in which they are first seen: rules, item sets, triples, words. */
#pragma once

#include "base/error.h"

typedef struct _OgdenTuples OgdenTuples;

OgdenTuples *ogden_tuples_new (void);
void ogden_tuples_free (OgdenTuples *tuples);
/* The number of the tuple, which is copied if it is new. It was new if that is the size before the call. */
guint32 ogden_tuples_add (OgdenTuples *tuples, const guint32 *items, guint length);
/* Its number, or OGDEN_NONE. */
guint32 ogden_tuples_find (const OgdenTuples *tuples, const guint32 *items, guint length);
guint ogden_tuples_get_size (const OgdenTuples *tuples);
/* The pointer lasts until the next tuple is added. @length may be NULL. */
const guint32 *ogden_tuples_get (const OgdenTuples *tuples, guint32 number, guint *length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenTuples, ogden_tuples_free)
