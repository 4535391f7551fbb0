package org.ultraweak.core.form;

import java.util.List;

/** The general expression. */
record Sum(List<Term> terms) implements Expression {}
