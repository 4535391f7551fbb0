package org.ultraweak.core.form;

import java.util.List;

/** The general expression. */
record TermSum(List<Term> terms) implements Expression {}
