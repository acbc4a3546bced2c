package dev.fixturegen.web.internal.run;

/** An object whose public methods are the steps of a script table. */
public interface StepLibrary {}
