/** What a user does, one class each. The window and the command line are thin shells over these. */
package org.auscult.workflow;
