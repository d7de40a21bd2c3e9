-- History is only ever added to. The tables' owner can drop these; the audit log's hash chain shows that.
CREATE FUNCTION refuse_rewrite() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN RAISE EXCEPTION '% is append-only', TG_TABLE_NAME; END $$;
--> statement-breakpoint
CREATE TRIGGER "audit_events_no_update" BEFORE UPDATE ON "audit_events" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "audit_events_no_delete" BEFORE DELETE ON "audit_events" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "audit_events_no_truncate" BEFORE TRUNCATE ON "audit_events" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "releases_no_update" BEFORE UPDATE ON "releases" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "releases_no_delete" BEFORE DELETE ON "releases" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "releases_no_truncate" BEFORE TRUNCATE ON "releases" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "release_grounds_no_update" BEFORE UPDATE ON "release_grounds" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "release_grounds_no_delete" BEFORE DELETE ON "release_grounds" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "release_grounds_no_truncate" BEFORE TRUNCATE ON "release_grounds" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "rollbacks_no_update" BEFORE UPDATE ON "rollbacks" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "rollbacks_no_delete" BEFORE DELETE ON "rollbacks" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "rollbacks_no_truncate" BEFORE TRUNCATE ON "rollbacks" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "reviews_no_update" BEFORE UPDATE ON "reviews" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "reviews_no_delete" BEFORE DELETE ON "reviews" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "reviews_no_truncate" BEFORE TRUNCATE ON "reviews" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "suites_no_update" BEFORE UPDATE ON "suites" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "suites_no_delete" BEFORE DELETE ON "suites" EXECUTE FUNCTION refuse_rewrite();
--> statement-breakpoint
CREATE TRIGGER "suites_no_truncate" BEFORE TRUNCATE ON "suites" EXECUTE FUNCTION refuse_rewrite();
