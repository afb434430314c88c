/* From a proof of the chart to a natural deduction. */
#ifndef CLAUSES_MODAL_DEDUCTION_H
#define CLAUSES_MODAL_DEDUCTION_H

#include "clauses/modal/proofs.h"
#include "logic/labelled.h"

/* In `store`, whose parent may be that of the chart. */
const LabelledStep *modal_deduction(Store *store, Chart *chart, const ModalProof *proof);

#endif
