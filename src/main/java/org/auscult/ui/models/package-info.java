/** The Models workspace: how good a detector is on this study's own annotations. */
package org.auscult.ui.models;
