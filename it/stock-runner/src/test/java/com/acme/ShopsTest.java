package com.acme;

import fitnesse.junit.FitNesseRunner;
import org.junit.runner.RunWith;

/** FitNesse's own runner, which knows nothing of fixturegen. */
@RunWith(FitNesseRunner.class)
@FitNesseRunner.Suite("Shops")
@FitNesseRunner.FitnesseDir(".")
@FitNesseRunner.OutputDir("target/results")
public class ShopsTest {}
