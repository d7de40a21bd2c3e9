-- History is only ever added to. Someone with the file can drop these; the audit log's hash chain shows that.
CREATE TRIGGER `audit_events_no_update` BEFORE UPDATE ON `audit_events`
BEGIN SELECT RAISE(ABORT, 'audit_events is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `audit_events_no_delete` BEFORE DELETE ON `audit_events`
BEGIN SELECT RAISE(ABORT, 'audit_events is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `releases_no_update` BEFORE UPDATE ON `releases`
BEGIN SELECT RAISE(ABORT, 'releases is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `releases_no_delete` BEFORE DELETE ON `releases`
BEGIN SELECT RAISE(ABORT, 'releases is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `release_grounds_no_update` BEFORE UPDATE ON `release_grounds`
BEGIN SELECT RAISE(ABORT, 'release_grounds is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `release_grounds_no_delete` BEFORE DELETE ON `release_grounds`
BEGIN SELECT RAISE(ABORT, 'release_grounds is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `rollbacks_no_update` BEFORE UPDATE ON `rollbacks`
BEGIN SELECT RAISE(ABORT, 'rollbacks is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `rollbacks_no_delete` BEFORE DELETE ON `rollbacks`
BEGIN SELECT RAISE(ABORT, 'rollbacks is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `reviews_no_update` BEFORE UPDATE ON `reviews`
BEGIN SELECT RAISE(ABORT, 'reviews is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `reviews_no_delete` BEFORE DELETE ON `reviews`
BEGIN SELECT RAISE(ABORT, 'reviews is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `suites_no_update` BEFORE UPDATE ON `suites`
BEGIN SELECT RAISE(ABORT, 'suites is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `suites_no_delete` BEFORE DELETE ON `suites`
BEGIN SELECT RAISE(ABORT, 'suites is append-only'); END;
