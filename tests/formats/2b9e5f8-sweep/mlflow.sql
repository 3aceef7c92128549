BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id), 
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255), 
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT, 
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest), 
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255), 
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id), 
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER, 
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id), 
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL, 
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id), 
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id), 
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL, 
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT, 
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON, 
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id), 
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE, 
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"), 
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL, 
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('arptune.artifact_folder','mlruns/finished',1);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id), 
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','file:///project/mlruns/0','active',1798125910934,1798125910934,'default');
INSERT INTO "experiments" VALUES(1,'finished','file:///project/mlruns/finished','active',1798125910954,1798125910954,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id), 
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id), 
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version), 
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL, 
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL, 
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash), 
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT, 
	CONSTRAINT issues_pk PRIMARY KEY (issue_id), 
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key), 
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT, 
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id), 
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "latest_metrics" VALUES('partial_score',4.00613904408960141978e+00,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.3756463038323076375e+02,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('objective',2.3756463038323076375e+02,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.0,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('seconds',8.77673348552301534238e-04,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',4.00613904408960141978e+00,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('difference',0.0,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('study_budget_used',8.33333333333333287074e-02,1798125914729,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.3756463038323076375e+02,1798125914729,8,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('partial_score',9.37797797016720197094e-02,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.28315056986729928204e+02,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('objective',2.28315056986729928204e+02,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',4.66666666666666696272e+00,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('seconds',8.34457714621135090982e-04,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',9.37797797016720197094e-02,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',2.0,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('difference',-3.91235926438792924741e+00,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('study_budget_used',1.66666666666666657414e-01,1798125914755,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.28315056986729928204e+02,1798125914755,8,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('partial_score',1.16047446686264721371e+00,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.30611966280641439647e+02,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('objective',2.30611966280641439647e+02,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',4.66666666666666696272e+00,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('seconds',0.000954122088788469,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',1.16047446686264721371e+00,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('difference',-2.84566457722695398402e+00,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('study_budget_used',0.25,1798125914766,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.30611966280641439647e+02,1798125914766,8,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('partial_score',2.53630005559276261103e-03,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.28887382323907530691e+02,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('objective',2.28887382323907530691e+02,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',4.66666666666666696272e+00,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('seconds',9.05812470321213812282e-04,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',2.53630005559276261103e-03,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('difference',-4.00360274403400939746e+00,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('study_budget_used',3.33333333333333314829e-01,1798125914779,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.28887382323907530691e+02,1798125914779,8,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('partial_score',6.43795297677276,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.42665151061384676712e+02,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('objective',2.42665151061384676712e+02,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.66666666666666696272e+00,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('seconds',8.45385194225228928793e-04,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',6.43795297677276,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',3.0,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('difference',2.43181393268315781952e+00,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('study_budget_used',4.1666666666666668517e-01,1798125914790,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.42665151061384676712e+02,1798125914790,8,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('partial_score',-7.63281761896838495395e-01,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.27867222747715544536e+02,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('objective',2.27867222747715544536e+02,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.33333333333333303727e+00,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('seconds',8.48779438375421710002e-04,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-7.63281761896838495395e-01,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',4.0,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('difference',-4.76942080598644047029e+00,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('study_budget_used',0.5,1798125914801,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.2786722274771548768e+02,1798125914801,8,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('partial_score',6.05076557864613473469e+00,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.41723690561428583133e+02,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('objective',2.41723690561428583133e+02,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.33333333333333303727e+00,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('seconds',3.78375050332898810179e-01,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',6.05076557864613473469e+00,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',3.0,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('difference',2.04462653455653287082e+00,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('study_budget_used',5.8333333333333337034e-01,1798125914813,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.41723690561428583133e+02,1798125914813,8,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('partial_score',1.16047446686264721371e+00,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.30611966280641439647e+02,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('objective',2.30611966280641439647e+02,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',4.66666666666666696272e+00,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('seconds',9.20672088514808638869e-04,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',1.16047446686264721371e+00,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('difference',-2.84566457722695398402e+00,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('study_budget_used',6.66666666666666629659e-01,1798125914824,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.30611966280641439647e+02,1798125914824,8,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('partial_score',3.74635814939584532723e+00,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.37196436584049678234e+02,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('objective',2.37196436584049678234e+02,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.0,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('seconds',8.49088146140032705259e-04,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',3.74635814939584532723e+00,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('difference',-2.59780894693756536639e-01,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('study_budget_used',0.75,1798125914838,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.37196436584049678234e+02,1798125914838,8,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('partial_score',1.24819917608343669004e+01,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.56657058727165804162e+02,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('objective',2.56657058727165804162e+02,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',7.0,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('seconds',1.10409617739556063786e-03,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',1.24819917608343669004e+01,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('difference',8.47585271674476459224e+00,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('study_budget_used',8.3333333333333337034e-01,1798125914849,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.56657058727165804162e+02,1798125914849,8,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('best_score',-5.44597372673407,1798125914905,11,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('score',-5.44597372673407,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('objective',2.35112619080614877026e+02,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',7.33333333333333303727e+00,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('seconds',1.02132339173606305482e-03,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('score_by_size/n5',-5.44597372673407,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('difference',0.0,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('study_budget_used',9.16666666666666629659e-01,1798125914878,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.35112619080614877026e+02,1798125914878,8,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('score',-3.41967331125231543964e+00,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('objective',2.39318084772513515199e+02,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.0,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('seconds',1.10697460997159942419e-03,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('score_by_size/n5',-3.41967331125231543964e+00,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('difference',2.02630041548175432453e+00,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('study_budget_used',1.0,1798125914905,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.39318084772513515199e+02,1798125914905,8,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('place',1.0,1798125915803,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('estimate',0.0,1798125915803,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('estimate_error',0.0,1798125915803,0,0,'79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "latest_metrics" VALUES('place',2.0,1798125915803,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('estimate',-5.21913708109601137685e-01,1798125915803,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('estimate_error',2.16136037002286318653e+00,1798125915803,0,0,'ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "latest_metrics" VALUES('place',3.0,1798125915803,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('estimate',-5.21913708109601137685e-01,1798125915803,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('estimate_error',2.16136037002286318653e+00,1798125915803,0,0,'d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "latest_metrics" VALUES('place',4.0,1798125915803,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('estimate',-1.58773840231163115843e-01,1798125915803,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('estimate_error',1.50131924354620727157e+00,1798125915803,0,0,'4ef72e11b11e4e79843352150395cc63');
INSERT INTO "latest_metrics" VALUES('place',5.0,1798125915803,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('estimate',-9.93632002769042482759e-02,1798125915803,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('estimate_error',1.90372348510655342579e+00,1798125915803,0,0,'9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "latest_metrics" VALUES('place',6.0,1798125915803,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('estimate',0.0,1798125915803,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('estimate_error',0.0,1798125915803,0,0,'f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "latest_metrics" VALUES('place',7.0,1798125915803,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('estimate',2.31118602154213176325e-02,1798125915803,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('estimate_error',3.35532280559670326169e+00,1798125915803,0,0,'7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "latest_metrics" VALUES('place',8.0,1798125915803,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('estimate',2.31019258961448675782e-01,1798125915803,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('estimate_error',1.80832395782405708217e+00,1798125915803,0,0,'d861847d632e489da3f9242ffc8c0060');
INSERT INTO "latest_metrics" VALUES('place',9.0,1798125915803,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('estimate',3.1131391905111943652e-01,1798125915803,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('estimate_error',2.11109662897375516266e+00,1798125915803,0,0,'94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "latest_metrics" VALUES('place',10.0,1798125915803,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('estimate',0.711099549009449,1798125915803,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('estimate_error',3.30620613383665,1798125915803,0,0,'634b443c29c24319bb631519ad45f474');
INSERT INTO "latest_metrics" VALUES('place',11.0,1798125915803,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('estimate',3.02122459941949150774e+00,1798125915803,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('estimate_error',2.57365247725996715288e+00,1798125915803,0,0,'e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "latest_metrics" VALUES('place',12.0,1798125915803,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('estimate',3.04096780690413437397e+00,1798125915803,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('estimate_error',2.66948517078308045213e+00,1798125915803,0,0,'0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "latest_metrics" VALUES('best_estimate',-5.21913708109601137685e-01,1798125915803,11,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('test/default',-5.23331480581300123589e+00,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('test/tuned',-5.23331480581300123589e+00,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('test/difference',0.0,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('test/challenger',-3.2261898407147988621e+00,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('test/challenger_difference',2.00712496509820237378e+00,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('test/challenger_interval_low',-3.17160598858869136051e+00,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('test/challenger_interval_high',7.18585591878509610808e+00,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('trials',12.0,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('runs_used',36.0,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('runs',52.0,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('evaluations',416.0,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('seconds',9.95432465500016405712e+00,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('pykep_delta_v_disagreement_kms',1.0585310405986092519e-11,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('tuned/d_ini',2.0,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('tuned/beta',1.2,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('tuned/k',5.0,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('tuned/d_ini_ratio',0.5,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('tuned/k_ratio',1.0,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('tuned/d_ini_exponent',1.0,1798125915803,0,0,'9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "latest_metrics" VALUES('partial_score',8.17670376253189346016e+00,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.38790141018266467644e+02,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('objective',3.38790141018266467644e+02,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',7.33333333333333303727e+00,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('seconds',9.85127914406659470347e-04,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',8.17670376253189346016e+00,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',3.0,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',7.0,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('difference',0.0,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('study_budget_used',8.33333333333333287074e-02,1798125919511,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.38790141018266467644e+02,1798125919511,8,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('partial_score',1.21326927400873554321e+01,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.51475381436104100879e+02,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('objective',3.51475381436104100879e+02,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.0,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('seconds',9.11907983573942882045e-04,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',1.21326927400873554321e+01,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',1.0,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',3.0,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('difference',3.95598897755546152765e+00,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('study_budget_used',1.66666666666666657414e-01,1798125919534,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.51475381436104100879e+02,1798125919534,8,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('partial_score',7.9986488958087917922e+00,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.38241023915593245867e+02,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('objective',3.38241023915593245867e+02,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',3.66666666666666651863e+00,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('seconds',0.000991819105030644,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',7.9986488958087917922e+00,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',5.0,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',7.0,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('difference',-1.78054866723102250825e-01,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('study_budget_used',0.25,1798125919548,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.38241023915593189033e+02,1798125919548,8,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('partial_score',1.1194624203821382125e+01,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.47842887546362646835e+02,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('objective',3.47842887546362646835e+02,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.33333333333333303727e+00,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('seconds',1.03599309392166105681e-03,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',1.1194624203821382125e+01,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',5.0,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',1.0,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('difference',3.01792044128948688808e+00,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('study_budget_used',3.33333333333333314829e-01,1798125919562,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.47842887546362590001e+02,1798125919562,8,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('partial_score',5.36156267847142498084e+00,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.30046983046833076959e+02,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('objective',3.30046983046833076959e+02,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.33333333333333303727e+00,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('seconds',1.00260009395469751325e-03,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',5.36156267847142498084e+00,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',3.0,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',5.0,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('difference',-2.81514108406046892341e+00,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('study_budget_used',4.1666666666666668517e-01,1798125919574,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.30046983046833076959e+02,1798125919574,8,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('partial_score',1.34480632258145362813e+01,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.55427229248015180479e+02,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('objective',3.55427229248015180479e+02,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.66666666666666696272e+00,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('seconds',8.99151387628942125665e-04,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',1.34480632258145362813e+01,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',1.0,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',5.0,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('difference',5.27135946328264370919e+00,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('study_budget_used',0.5,1798125919585,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.55427229248015180479e+02,1798125919585,8,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('partial_score',5.91584291737450396198e+00,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('partial_objective',334.093053074137,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('objective',334.093053074137,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.33333333333333303727e+00,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('seconds',9.6646509479114683927e-04,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',5.91584291737450396198e+00,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',4.0,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',1.0,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('difference',-2.26086084515739038636e+00,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('study_budget_used',5.8333333333333337034e-01,1798125919598,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.34093053074137060322e+02,1798125919598,8,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('partial_score',3.07183019798730194693e+00,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.23758523543443686785e+02,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('objective',3.23758523543443686785e+02,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',8.0,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('seconds',9.85814059600000503619e-04,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',3.07183019798730194693e+00,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',6.0,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',7.0,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('difference',-5.10487356454459106913e+00,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('study_budget_used',6.66666666666666629659e-01,1798125919611,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.23758523543443686785e+02,1798125919611,8,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('partial_score',9.29643548482502701801e+00,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.4328471334162935591e+02,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('objective',3.4328471334162935591e+02,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.33333333333333303727e+00,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('seconds',9.76229151690763364765e-04,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',9.29643548482502701801e+00,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',1.0,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',1.0,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('difference',1.11973172229313289172e+00,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('study_budget_used',0.75,1798125919624,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.4328471334162935591e+02,1798125919624,8,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('partial_score',3.67040235203011500075e+00,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.26650413548469259689e+02,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('objective',3.26650413548469259689e+02,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.66666666666666696272e+00,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('seconds',0.00108006511750378,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',3.67040235203011500075e+00,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',2.0,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',3.0,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('difference',-4.50630141050177801531e+00,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('study_budget_used',8.3333333333333337034e-01,1798125919637,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.26650413548469259689e+02,1798125919637,8,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('best_score',1.16879946799580580751e-01,1798125919682,11,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('score',2.59603667619328781768e+00,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('objective',3.3850688886588949345e+02,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.66666666666666696272e+00,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('seconds',1.29999650143717095963e-03,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('score_by_size/n7',2.59603667619328781768e+00,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',3.0,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',7.0,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('difference',0.0,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('study_budget_used',9.16666666666666629659e-01,1798125919664,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.3850688886588949345e+02,1798125919664,8,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('score',1.16879946799580580751e-01,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('objective',3.31942610303759749962e+02,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.0,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('runs',3.0,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('evaluations',24.0,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('seconds',1.80244549765276227369e-03,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('score_by_size/n7',1.16879946799580580751e-01,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',6.0,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',7.0,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('difference',-2.47915672939370734795e+00,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('study_budget_used',1.0,1798125919682,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.31942610303759693128e+02,1798125919682,8,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('place',1.0,1798125919787,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('estimate',-9.60459425174734593433e-01,1798125919787,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('estimate_error',1.68991191090164694088e+00,1798125919787,0,0,'5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "latest_metrics" VALUES('place',2.0,1798125919787,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('estimate',0.0,1798125919787,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('estimate_error',0.0,1798125919787,0,0,'e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "latest_metrics" VALUES('place',3.0,1798125919787,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('estimate',-9.60459425174734593433e-01,1798125919787,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('estimate_error',1.68991191090164694088e+00,1798125919787,0,0,'becb559b037b4be5b783645df684aa88');
INSERT INTO "latest_metrics" VALUES('place',4.0,1798125919787,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('estimate',-2.42931520729797151281e-01,1798125919787,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('estimate_error',1.07987264529819149139e+00,1798125919787,0,0,'32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "latest_metrics" VALUES('place',5.0,1798125919787,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('estimate',0.0,1798125919787,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('estimate_error',0.0,1798125919787,0,0,'6fe4880365c546018592a11d8d948ffc');
INSERT INTO "latest_metrics" VALUES('place',6.0,1798125919787,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('estimate',4.48355678904859222821e-01,1798125919787,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('estimate_error',2.23067068618651909162e+00,1798125919787,0,0,'7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "latest_metrics" VALUES('place',7.0,1798125919787,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('estimate',0.536174725545264,1798125919787,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('estimate_error',1.28116691754336753383e+00,1798125919787,0,0,'da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "latest_metrics" VALUES('place',8.0,1798125919787,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('estimate',9.39568324910796115467e-01,1798125919787,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('estimate_error',1.39840392835374172086e+00,1798125919787,0,0,'c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "latest_metrics" VALUES('place',9.0,1798125919787,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('estimate',9.81061157794997917847e-01,1798125919787,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('estimate_error',1.77505023537635908681e+00,1798125919787,0,0,'25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "latest_metrics" VALUES('place',10.0,1798125919787,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('estimate',1.11444731450015166451e+00,1798125919787,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('estimate_error',1.61982466251195278417e+00,1798125919787,0,0,'d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "latest_metrics" VALUES('place',11.0,1798125919787,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('estimate',1.47599373444113624032e+00,1798125919787,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('estimate_error',2.88397247211929252941e+00,1798125919787,0,0,'4f80f356a7d94d60970843d94bf42709');
INSERT INTO "latest_metrics" VALUES('place',12.0,1798125919787,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('estimate',1.64866854363261960969e+00,1798125919787,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('estimate_error',2.84826976787443397753e+00,1798125919787,0,0,'5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "latest_metrics" VALUES('best_estimate',-9.60459425174734593433e-01,1798125919787,11,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('test/default',9.76596037422488,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('test/tuned',6.82804677405825444225e+00,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('test/difference',-2.93791360016662528309e+00,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('test/interval_low',-1.04164178699158629373e+01,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('test/interval_high',4.54059066958261148272e+00,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('trials',12.0,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('runs_used',36.0,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('runs',68.0,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('evaluations',544.0,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('seconds',2.88810923999790247762e-01,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('pykep_delta_v_disagreement_kms',9.03810359886847436428e-12,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('tuned/d_ini',6.0,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('tuned/beta',1.0,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('tuned/k',7.0,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('tuned/d_ini_ratio',0.98410151279663,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('tuned/k_ratio',1.0,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "latest_metrics" VALUES('tuned/d_ini_exponent',1.0,1798125919787,0,0,'4ed7c2aabc624a8a8961dd0eae7b4698');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36), 
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id), 
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE, 
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL, 
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key), 
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL, 
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key), 
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000), 
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id), 
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id), 
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"), 
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"), 
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL, 
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "metrics" VALUES('partial_score',4.00613904408960141978e+00,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.3756463038323076375e+02,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('objective',2.3756463038323076375e+02,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.0,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('seconds',8.77673348552301534238e-04,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',4.00613904408960141978e+00,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('difference',0.0,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',8.33333333333333287074e-02,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.62162160915826632397e+02,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.58039524847199288606e+02,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.58039524847199288606e+02,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.56725670894361826415e+02,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.3756463038323076375e+02,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.3756463038323076375e+02,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.3756463038323076375e+02,1798125914729,'f4e3956d85eb421b8eeaafd1ba83e4ba',8,0);
INSERT INTO "metrics" VALUES('partial_score',9.37797797016720197094e-02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.28315056986729928204e+02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('objective',2.28315056986729928204e+02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',4.66666666666666696272e+00,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('seconds',8.34457714621135090982e-04,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',9.37797797016720197094e-02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',2.0,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('difference',-3.91235926438792924741e+00,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',1.66666666666666657414e-01,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.70593296837701075214e+02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.48404480017754025322e+02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.4625983496137527596e+02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.28315056986729928204e+02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.28315056986729928204e+02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.28315056986729928204e+02,1798125914755,'94f3e58a0e044b4b9557705baa8b5d32',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.16047446686264721371e+00,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.30611966280641439647e+02,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('objective',2.30611966280641439647e+02,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',4.66666666666666696272e+00,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('seconds',0.000954122088788469,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',1.16047446686264721371e+00,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('difference',-2.84566457722695398402e+00,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',0.25,1798125914766,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914766,'4ef72e11b11e4e79843352150395cc63',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.49880448433578663982e+02,1798125914766,'4ef72e11b11e4e79843352150395cc63',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.40971795481577288466e+02,1798125914766,'4ef72e11b11e4e79843352150395cc63',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.40971795481577288466e+02,1798125914766,'4ef72e11b11e4e79843352150395cc63',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.39418208703690794437e+02,1798125914766,'4ef72e11b11e4e79843352150395cc63',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.34481580949812837386e+02,1798125914766,'4ef72e11b11e4e79843352150395cc63',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.30611966280641439647e+02,1798125914766,'4ef72e11b11e4e79843352150395cc63',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.30611966280641439647e+02,1798125914766,'4ef72e11b11e4e79843352150395cc63',8,0);
INSERT INTO "metrics" VALUES('partial_score',2.53630005559276261103e-03,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.28887382323907530691e+02,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('objective',2.28887382323907530691e+02,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',4.66666666666666696272e+00,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('seconds',9.05812470321213812282e-04,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',2.53630005559276261103e-03,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('difference',-4.00360274403400939746e+00,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',3.33333333333333314829e-01,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.49880448433578663982e+02,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.42301227061077923958e+02,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.42301227061077923958e+02,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.42301227061077923958e+02,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.28887382323907530691e+02,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.28887382323907530691e+02,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.28887382323907530691e+02,1798125914779,'7c8ee2cee7d44d608dcaa55f55daebb4',8,0);
INSERT INTO "metrics" VALUES('partial_score',6.43795297677276,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.42665151061384676712e+02,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('objective',2.42665151061384676712e+02,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.66666666666666696272e+00,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('seconds',8.45385194225228928793e-04,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',6.43795297677276,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',3.0,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('difference',2.43181393268315781952e+00,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',4.1666666666666668517e-01,1798125914790,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914790,'d861847d632e489da3f9242ffc8c0060',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.62162160915826632397e+02,1798125914790,'d861847d632e489da3f9242ffc8c0060',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.58039524847199288606e+02,1798125914790,'d861847d632e489da3f9242ffc8c0060',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.58039524847199288606e+02,1798125914790,'d861847d632e489da3f9242ffc8c0060',4,0);
INSERT INTO "metrics" VALUES('best_so_far',255.504917468991,1798125914790,'d861847d632e489da3f9242ffc8c0060',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.4456905549792006128e+02,1798125914790,'d861847d632e489da3f9242ffc8c0060',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.4456905549792006128e+02,1798125914790,'d861847d632e489da3f9242ffc8c0060',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.42665151061384676712e+02,1798125914790,'d861847d632e489da3f9242ffc8c0060',8,0);
INSERT INTO "metrics" VALUES('partial_score',-7.63281761896838495395e-01,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.27867222747715544536e+02,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('objective',2.27867222747715544536e+02,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.33333333333333303727e+00,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('seconds',8.48779438375421710002e-04,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-7.63281761896838495395e-01,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',4.0,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('difference',-4.76942080598644047029e+00,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',0.5,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.70593296837701075214e+02,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.48149415670886213541e+02,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.41598748545779471895e+02,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.33731875015277779528e+02,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.2786722274771548768e+02,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.2786722274771548768e+02,1798125914801,'9cbaca4eb5f841fabdeb6d169744265c',8,0);
INSERT INTO "metrics" VALUES('partial_score',6.05076557864613473469e+00,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.41723690561428583133e+02,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('objective',2.41723690561428583133e+02,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.33333333333333303727e+00,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('seconds',3.78375050332898810179e-01,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',6.05076557864613473469e+00,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',3.0,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('difference',2.04462653455653287082e+00,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',5.8333333333333337034e-01,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.60228081417892269659e+02,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.49231190816741445806e+02,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.49231190816741445806e+02,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.46696583438533167519e+02,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.46696583438533167519e+02,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.41723690561428583133e+02,1798125914813,'0c4c7eead5d84e5893de0945ac4cc1a3',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.16047446686264721371e+00,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.30611966280641439647e+02,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('objective',2.30611966280641439647e+02,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',4.66666666666666696272e+00,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('seconds',9.20672088514808638869e-04,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',1.16047446686264721371e+00,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('difference',-2.84566457722695398402e+00,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',6.66666666666666629659e-01,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.49880448433578663982e+02,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.40971795481577288466e+02,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.40971795481577288466e+02,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.39418208703690794437e+02,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.34481580949812837386e+02,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.30611966280641439647e+02,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.30611966280641439647e+02,1798125914824,'d7d4decce7284cb7a2a34d54100eed9c',8,0);
INSERT INTO "metrics" VALUES('partial_score',3.74635814939584532723e+00,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.37196436584049678234e+02,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('objective',2.37196436584049678234e+02,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.0,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('seconds',8.49088146140032705259e-04,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',3.74635814939584532723e+00,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('difference',-2.59780894693756536639e-01,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',0.75,1798125914838,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914838,'634b443c29c24319bb631519ad45f474',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914838,'634b443c29c24319bb631519ad45f474',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.70739691390973177928e+02,1798125914838,'634b443c29c24319bb631519ad45f474',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.6889002089507795289e+02,1798125914838,'634b443c29c24319bb631519ad45f474',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.48149415670886213541e+02,1798125914838,'634b443c29c24319bb631519ad45f474',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.39341081640428427596e+02,1798125914838,'634b443c29c24319bb631519ad45f474',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.39341081640428427596e+02,1798125914838,'634b443c29c24319bb631519ad45f474',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.37196436584049678234e+02,1798125914838,'634b443c29c24319bb631519ad45f474',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.24819917608343669004e+01,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.56657058727165804162e+02,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('objective',2.56657058727165804162e+02,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',7.0,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('seconds',1.10409617739556063786e-03,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',1.24819917608343669004e+01,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('difference',8.47585271674476459224e+00,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',8.3333333333333337034e-01,1798125914849,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73159051516977399395e+02,1798125914849,'e710104fbff543cba71fefc7b01c7e04',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.62162160915826632397e+02,1798125914849,'e710104fbff543cba71fefc7b01c7e04',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.62162160915826632397e+02,1798125914849,'e710104fbff543cba71fefc7b01c7e04',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.62162160915826632397e+02,1798125914849,'e710104fbff543cba71fefc7b01c7e04',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.62162160915826632397e+02,1798125914849,'e710104fbff543cba71fefc7b01c7e04',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.59093172475257404129e+02,1798125914849,'e710104fbff543cba71fefc7b01c7e04',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.56673812349253068995e+02,1798125914849,'e710104fbff543cba71fefc7b01c7e04',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.56657058727165804162e+02,1798125914849,'e710104fbff543cba71fefc7b01c7e04',8,0);
INSERT INTO "metrics" VALUES('best_score',-5.44597372673407,1798125914878,'9dd542fee47c4f7cad9511cf8c7ec792',10,0);
INSERT INTO "metrics" VALUES('score',-5.44597372673407,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('objective',2.35112619080614877026e+02,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',7.33333333333333303727e+00,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('seconds',1.02132339173606305482e-03,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n5',-5.44597372673407,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('difference',0.0,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',9.16666666666666629659e-01,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.87220282032051898116e+02,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.56652766010004654609e+02,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.52557454310642583552e+02,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.49327771110558529701e+02,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.49327771110558529701e+02,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.48071040912420613731e+02,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.37815381478093883053e+02,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.35112619080614877026e+02,1798125914878,'79dc0b5f89ad42a2ab1107770347702f',8,0);
INSERT INTO "metrics" VALUES('best_score',-5.44597372673407,1798125914905,'9dd542fee47c4f7cad9511cf8c7ec792',11,0);
INSERT INTO "metrics" VALUES('score',-3.41967331125231543964e+00,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('objective',2.39318084772513515199e+02,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.0,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('seconds',1.10697460997159942419e-03,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n5',-3.41967331125231543964e+00,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('difference',2.02630041548175432453e+00,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',1.0,1798125914905,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.87220282032051898116e+02,1798125914905,'ea22b919f2704bed980c279a2ed19c54',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.73767230086330528139e+02,1798125914905,'ea22b919f2704bed980c279a2ed19c54',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.68162989807003270936e+02,1798125914905,'ea22b919f2704bed980c279a2ed19c54',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.57668099189167662641e+02,1798125914905,'ea22b919f2704bed980c279a2ed19c54',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.57668099189167662641e+02,1798125914905,'ea22b919f2704bed980c279a2ed19c54',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.57668099189167662641e+02,1798125914905,'ea22b919f2704bed980c279a2ed19c54',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.39318084772513515199e+02,1798125914905,'ea22b919f2704bed980c279a2ed19c54',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.39318084772513515199e+02,1798125914905,'ea22b919f2704bed980c279a2ed19c54',8,0);
INSERT INTO "metrics" VALUES('place',1.0,1798125915803,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('estimate',0.0,1798125915803,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('estimate_error',0.0,1798125915803,'79dc0b5f89ad42a2ab1107770347702f',0,0);
INSERT INTO "metrics" VALUES('place',2.0,1798125915803,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('estimate',-5.21913708109601137685e-01,1798125915803,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('estimate_error',2.16136037002286318653e+00,1798125915803,'ea22b919f2704bed980c279a2ed19c54',0,0);
INSERT INTO "metrics" VALUES('place',3.0,1798125915803,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('estimate',-5.21913708109601137685e-01,1798125915803,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('estimate_error',2.16136037002286318653e+00,1798125915803,'d7d4decce7284cb7a2a34d54100eed9c',0,0);
INSERT INTO "metrics" VALUES('place',4.0,1798125915803,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('estimate',-1.58773840231163115843e-01,1798125915803,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('estimate_error',1.50131924354620727157e+00,1798125915803,'4ef72e11b11e4e79843352150395cc63',0,0);
INSERT INTO "metrics" VALUES('place',5.0,1798125915803,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('estimate',-9.93632002769042482759e-02,1798125915803,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('estimate_error',1.90372348510655342579e+00,1798125915803,'9cbaca4eb5f841fabdeb6d169744265c',0,0);
INSERT INTO "metrics" VALUES('place',6.0,1798125915803,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('estimate',0.0,1798125915803,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('estimate_error',0.0,1798125915803,'f4e3956d85eb421b8eeaafd1ba83e4ba',0,0);
INSERT INTO "metrics" VALUES('place',7.0,1798125915803,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('estimate',2.31118602154213176325e-02,1798125915803,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('estimate_error',3.35532280559670326169e+00,1798125915803,'7c8ee2cee7d44d608dcaa55f55daebb4',0,0);
INSERT INTO "metrics" VALUES('place',8.0,1798125915803,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('estimate',2.31019258961448675782e-01,1798125915803,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('estimate_error',1.80832395782405708217e+00,1798125915803,'d861847d632e489da3f9242ffc8c0060',0,0);
INSERT INTO "metrics" VALUES('place',9.0,1798125915803,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('estimate',3.1131391905111943652e-01,1798125915803,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('estimate_error',2.11109662897375516266e+00,1798125915803,'94f3e58a0e044b4b9557705baa8b5d32',0,0);
INSERT INTO "metrics" VALUES('place',10.0,1798125915803,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('estimate',0.711099549009449,1798125915803,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('estimate_error',3.30620613383665,1798125915803,'634b443c29c24319bb631519ad45f474',0,0);
INSERT INTO "metrics" VALUES('place',11.0,1798125915803,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('estimate',3.02122459941949150774e+00,1798125915803,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('estimate_error',2.57365247725996715288e+00,1798125915803,'e710104fbff543cba71fefc7b01c7e04',0,0);
INSERT INTO "metrics" VALUES('place',12.0,1798125915803,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('estimate',3.04096780690413437397e+00,1798125915803,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('estimate_error',2.66948517078308045213e+00,1798125915803,'0c4c7eead5d84e5893de0945ac4cc1a3',0,0);
INSERT INTO "metrics" VALUES('best_estimate',0.0,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('best_estimate',0.0,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',1,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.58773840231163115843e-01,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',2,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.58773840231163115843e-01,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',3,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.58773840231163115843e-01,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',4,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.58773840231163115843e-01,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',5,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.58773840231163115843e-01,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',6,0);
INSERT INTO "metrics" VALUES('best_estimate',-5.21913708109601137685e-01,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',7,0);
INSERT INTO "metrics" VALUES('best_estimate',-5.21913708109601137685e-01,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',8,0);
INSERT INTO "metrics" VALUES('best_estimate',-5.21913708109601137685e-01,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',9,0);
INSERT INTO "metrics" VALUES('best_estimate',-5.21913708109601137685e-01,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',10,0);
INSERT INTO "metrics" VALUES('best_estimate',-5.21913708109601137685e-01,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',11,0);
INSERT INTO "metrics" VALUES('test/default',-5.23331480581300123589e+00,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('test/tuned',-5.23331480581300123589e+00,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('test/difference',0.0,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('test/challenger',-3.2261898407147988621e+00,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('test/challenger_difference',2.00712496509820237378e+00,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('test/challenger_interval_low',-3.17160598858869136051e+00,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('test/challenger_interval_high',7.18585591878509610808e+00,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('trials',12.0,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('runs_used',36.0,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('runs',52.0,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('evaluations',416.0,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('seconds',9.95432465500016405712e+00,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('pykep_delta_v_disagreement_kms',1.0585310405986092519e-11,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('tuned/d_ini',2.0,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('tuned/beta',1.2,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('tuned/k',5.0,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('tuned/d_ini_ratio',0.5,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('tuned/k_ratio',1.0,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('tuned/d_ini_exponent',1.0,1798125915803,'9dd542fee47c4f7cad9511cf8c7ec792',0,0);
INSERT INTO "metrics" VALUES('partial_score',8.17670376253189346016e+00,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.38790141018266467644e+02,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('objective',3.38790141018266467644e+02,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',7.33333333333333303727e+00,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('seconds',9.85127914406659470347e-04,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',8.17670376253189346016e+00,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',3.0,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',7.0,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('difference',0.0,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',8.33333333333333287074e-02,1798125919511,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919511,'6fe4880365c546018592a11d8d948ffc',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.57789698762620275826e+02,1798125919511,'6fe4880365c546018592a11d8d948ffc',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.57465625838923926958e+02,1798125919511,'6fe4880365c546018592a11d8d948ffc',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.57465625838923926958e+02,1798125919511,'6fe4880365c546018592a11d8d948ffc',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.57465625838923926958e+02,1798125919511,'6fe4880365c546018592a11d8d948ffc',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.4634740998007350753e+02,1798125919511,'6fe4880365c546018592a11d8d948ffc',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.4634740998007350753e+02,1798125919511,'6fe4880365c546018592a11d8d948ffc',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38790141018266467644e+02,1798125919511,'6fe4880365c546018592a11d8d948ffc',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.21326927400873554321e+01,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.51475381436104100879e+02,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('objective',3.51475381436104100879e+02,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.0,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('seconds',9.11907983573942882045e-04,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',1.21326927400873554321e+01,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',1.0,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',3.0,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('difference',3.95598897755546152765e+00,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',1.66666666666666657414e-01,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.70459342361915275896e+02,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.6823313986930742204e+02,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.56834710088184237975e+02,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.56834710088184237975e+02,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.56834710088184237975e+02,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51475381436104100879e+02,1798125919534,'d3a1654e903f403b91f47e9c3c350a24',8,0);
INSERT INTO "metrics" VALUES('partial_score',7.9986488958087917922e+00,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.38241023915593245867e+02,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('objective',3.38241023915593245867e+02,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',3.66666666666666651863e+00,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('seconds',0.000991819105030644,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',7.9986488958087917922e+00,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',5.0,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',7.0,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('difference',-1.78054866723102250825e-01,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',0.25,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.71735462939606350115e+02,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51864637072818311471e+02,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38241023915593189033e+02,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38241023915593189033e+02,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38241023915593189033e+02,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38241023915593189033e+02,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38241023915593189033e+02,1798125919548,'32bbc12c50a148e19a91a70e301eaed5',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.1194624203821382125e+01,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.47842887546362646835e+02,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('objective',3.47842887546362646835e+02,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.33333333333333303727e+00,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('seconds',1.03599309392166105681e-03,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',1.1194624203821382125e+01,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',5.0,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',1.0,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('difference',3.01792044128948688808e+00,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',3.33333333333333314829e-01,1798125919562,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919562,'4f80f356a7d94d60970843d94bf42709',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.71735462939606350115e+02,1798125919562,'4f80f356a7d94d60970843d94bf42709',2,0);
INSERT INTO "metrics" VALUES('best_so_far',360.892049199818,1798125919562,'4f80f356a7d94d60970843d94bf42709',3,0);
INSERT INTO "metrics" VALUES('best_so_far',360.892049199818,1798125919562,'4f80f356a7d94d60970843d94bf42709',4,0);
INSERT INTO "metrics" VALUES('best_so_far',360.892049199818,1798125919562,'4f80f356a7d94d60970843d94bf42709',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.56378598261059551075e+02,1798125919562,'4f80f356a7d94d60970843d94bf42709',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.56378598261059551075e+02,1798125919562,'4f80f356a7d94d60970843d94bf42709',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.47842887546362590001e+02,1798125919562,'4f80f356a7d94d60970843d94bf42709',8,0);
INSERT INTO "metrics" VALUES('partial_score',5.36156267847142498084e+00,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.30046983046833076959e+02,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('objective',3.30046983046833076959e+02,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.33333333333333303727e+00,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('seconds',1.00260009395469751325e-03,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',5.36156267847142498084e+00,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',3.0,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',5.0,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('difference',-2.81514108406046892341e+00,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',4.1666666666666668517e-01,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.57789698762620275826e+02,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.57465625838923926958e+02,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.49374679607286452664e+02,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.49374679607286452664e+02,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.49374679607286452664e+02,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.36542745016693061192e+02,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.30046983046833076959e+02,1798125919574,'da4363cdcf7046fdaec3f7f2098ebe49',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.34480632258145362813e+01,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.55427229248015180479e+02,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('objective',3.55427229248015180479e+02,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.66666666666666696272e+00,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('seconds',8.99151387628942125665e-04,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',1.34480632258145362813e+01,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',1.0,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',5.0,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('difference',5.27135946328264370919e+00,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',0.5,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.70459342361915275896e+02,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.6823313986930742204e+02,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.6823313986930742204e+02,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.60786557900095260719e+02,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.60786557900095260719e+02,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.55427229248015180479e+02,1798125919585,'c79c6ce2e2454af9ac90be6c4cd2f445',8,0);
INSERT INTO "metrics" VALUES('partial_score',5.91584291737450396198e+00,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('partial_objective',334.093053074137,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('objective',334.093053074137,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.33333333333333303727e+00,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('seconds',9.6646509479114683927e-04,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',5.91584291737450396198e+00,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',4.0,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',1.0,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('difference',-2.26086084515739038636e+00,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',5.8333333333333337034e-01,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.46513305880106770463e+02,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.46513305880106770463e+02,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37928381229022249958e+02,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37928381229022249958e+02,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.34093053074137060322e+02,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.34093053074137060322e+02,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.34093053074137060322e+02,1798125919598,'7d454f6d035f42658eeb29ad0bb6712e',8,0);
INSERT INTO "metrics" VALUES('partial_score',3.07183019798730194693e+00,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.23758523543443686785e+02,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('objective',3.23758523543443686785e+02,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',8.0,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('seconds',9.85814059600000503619e-04,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',3.07183019798730194693e+00,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',6.0,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',7.0,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('difference',-5.10487356454459106913e+00,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',6.66666666666666629659e-01,1798125919611,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919611,'becb559b037b4be5b783645df684aa88',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.71735462939606350115e+02,1798125919611,'becb559b037b4be5b783645df684aa88',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.5379389168348961902e+02,1798125919611,'becb559b037b4be5b783645df684aa88',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.481009649452973349e+02,1798125919611,'becb559b037b4be5b783645df684aa88',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.481009649452973349e+02,1798125919611,'becb559b037b4be5b783645df684aa88',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.481009649452973349e+02,1798125919611,'becb559b037b4be5b783645df684aa88',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.481009649452973349e+02,1798125919611,'becb559b037b4be5b783645df684aa88',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.23758523543443686785e+02,1798125919611,'becb559b037b4be5b783645df684aa88',8,0);
INSERT INTO "metrics" VALUES('partial_score',9.29643548482502701801e+00,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.4328471334162935591e+02,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('objective',3.4328471334162935591e+02,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.33333333333333303727e+00,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('seconds',9.76229151690763364765e-04,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',9.29643548482502701801e+00,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',1.0,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',1.0,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('difference',1.11973172229313289172e+00,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',0.75,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.70459342361915275896e+02,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.6823313986930742204e+02,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.47927231345402958599e+02,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.43975383533491879e+02,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.43975383533491879e+02,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.4328471334162935591e+02,1798125919624,'5cd67b749e7f4343a247ca74e34dfb36',8,0);
INSERT INTO "metrics" VALUES('partial_score',3.67040235203011500075e+00,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.26650413548469259689e+02,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('objective',3.26650413548469259689e+02,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.66666666666666696272e+00,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('seconds',0.00108006511750378,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',3.67040235203011500075e+00,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',2.0,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',3.0,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('difference',-4.50630141050177801531e+00,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',8.3333333333333337034e-01,1798125919637,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.79875925989748338914e+02,1798125919637,'25542cab679e49789ebc2dd279c0edaf',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.61776531288642274838e+02,1798125919637,'25542cab679e49789ebc2dd279c0edaf',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.61776531288642274838e+02,1798125919637,'25542cab679e49789ebc2dd279c0edaf',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.61776531288642274838e+02,1798125919637,'25542cab679e49789ebc2dd279c0edaf',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.32163663630069606815e+02,1798125919637,'25542cab679e49789ebc2dd279c0edaf',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.32163663630069606815e+02,1798125919637,'25542cab679e49789ebc2dd279c0edaf',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.31267164800037846824e+02,1798125919637,'25542cab679e49789ebc2dd279c0edaf',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.26650413548469259689e+02,1798125919637,'25542cab679e49789ebc2dd279c0edaf',8,0);
INSERT INTO "metrics" VALUES('best_score',2.59603667619328781768e+00,1798125919664,'4ed7c2aabc624a8a8961dd0eae7b4698',10,0);
INSERT INTO "metrics" VALUES('score',2.59603667619328781768e+00,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('objective',3.3850688886588949345e+02,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.66666666666666696272e+00,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('seconds',1.29999650143717095963e-03,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n7',2.59603667619328781768e+00,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',3.0,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',7.0,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('difference',0.0,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',9.16666666666666629659e-01,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.8595840669437490077e+02,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.73590273038528948752e+02,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.66548465380801246748e+02,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.53690409068875339921e+02,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42813080670440740505e+02,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.3850688886588949345e+02,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.3850688886588949345e+02,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.3850688886588949345e+02,1798125919664,'e47574cb695b4e61b614e352ab17bdd2',8,0);
INSERT INTO "metrics" VALUES('best_score',1.16879946799580580751e-01,1798125919682,'4ed7c2aabc624a8a8961dd0eae7b4698',11,0);
INSERT INTO "metrics" VALUES('score',1.16879946799580580751e-01,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('objective',3.31942610303759749962e+02,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.0,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('runs',3.0,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('evaluations',24.0,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('seconds',1.80244549765276227369e-03,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n7',1.16879946799580580751e-01,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',6.0,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',7.0,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('difference',-2.47915672939370734795e+00,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('study_budget_used',1.0,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.8595840669437490077e+02,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.62047150643187762861e+02,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.45467000869494938802e+02,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.45467000869494938802e+02,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.45467000869494938802e+02,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.45467000869494938802e+02,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42545991530271464863e+02,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.31942610303759693128e+02,1798125919682,'5d70b181dedd4fd0b50e41f88d04d905',8,0);
INSERT INTO "metrics" VALUES('place',1.0,1798125919787,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('estimate',-9.60459425174734593433e-01,1798125919787,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('estimate_error',1.68991191090164694088e+00,1798125919787,'5d70b181dedd4fd0b50e41f88d04d905',0,0);
INSERT INTO "metrics" VALUES('place',2.0,1798125919787,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('estimate',0.0,1798125919787,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('estimate_error',0.0,1798125919787,'e47574cb695b4e61b614e352ab17bdd2',0,0);
INSERT INTO "metrics" VALUES('place',3.0,1798125919787,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('estimate',-9.60459425174734593433e-01,1798125919787,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('estimate_error',1.68991191090164694088e+00,1798125919787,'becb559b037b4be5b783645df684aa88',0,0);
INSERT INTO "metrics" VALUES('place',4.0,1798125919787,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('estimate',-2.42931520729797151281e-01,1798125919787,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('estimate_error',1.07987264529819149139e+00,1798125919787,'32bbc12c50a148e19a91a70e301eaed5',0,0);
INSERT INTO "metrics" VALUES('place',5.0,1798125919787,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('estimate',0.0,1798125919787,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('estimate_error',0.0,1798125919787,'6fe4880365c546018592a11d8d948ffc',0,0);
INSERT INTO "metrics" VALUES('place',6.0,1798125919787,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('estimate',4.48355678904859222821e-01,1798125919787,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('estimate_error',2.23067068618651909162e+00,1798125919787,'7d454f6d035f42658eeb29ad0bb6712e',0,0);
INSERT INTO "metrics" VALUES('place',7.0,1798125919787,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('estimate',0.536174725545264,1798125919787,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('estimate_error',1.28116691754336753383e+00,1798125919787,'da4363cdcf7046fdaec3f7f2098ebe49',0,0);
INSERT INTO "metrics" VALUES('place',8.0,1798125919787,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('estimate',9.39568324910796115467e-01,1798125919787,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('estimate_error',1.39840392835374172086e+00,1798125919787,'c79c6ce2e2454af9ac90be6c4cd2f445',0,0);
INSERT INTO "metrics" VALUES('place',9.0,1798125919787,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('estimate',9.81061157794997917847e-01,1798125919787,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('estimate_error',1.77505023537635908681e+00,1798125919787,'25542cab679e49789ebc2dd279c0edaf',0,0);
INSERT INTO "metrics" VALUES('place',10.0,1798125919787,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('estimate',1.11444731450015166451e+00,1798125919787,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('estimate_error',1.61982466251195278417e+00,1798125919787,'d3a1654e903f403b91f47e9c3c350a24',0,0);
INSERT INTO "metrics" VALUES('place',11.0,1798125919787,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('estimate',1.47599373444113624032e+00,1798125919787,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('estimate_error',2.88397247211929252941e+00,1798125919787,'4f80f356a7d94d60970843d94bf42709',0,0);
INSERT INTO "metrics" VALUES('place',12.0,1798125919787,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('estimate',1.64866854363261960969e+00,1798125919787,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('estimate_error',2.84826976787443397753e+00,1798125919787,'5cd67b749e7f4343a247ca74e34dfb36',0,0);
INSERT INTO "metrics" VALUES('best_estimate',0.0,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('best_estimate',0.0,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',1,0);
INSERT INTO "metrics" VALUES('best_estimate',-2.42931520729797151281e-01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',2,0);
INSERT INTO "metrics" VALUES('best_estimate',-2.42931520729797151281e-01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',3,0);
INSERT INTO "metrics" VALUES('best_estimate',-2.42931520729797151281e-01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',4,0);
INSERT INTO "metrics" VALUES('best_estimate',-2.42931520729797151281e-01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',5,0);
INSERT INTO "metrics" VALUES('best_estimate',-2.42931520729797151281e-01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',6,0);
INSERT INTO "metrics" VALUES('best_estimate',-9.60459425174734593433e-01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',7,0);
INSERT INTO "metrics" VALUES('best_estimate',-9.60459425174734593433e-01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',8,0);
INSERT INTO "metrics" VALUES('best_estimate',-9.60459425174734593433e-01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',9,0);
INSERT INTO "metrics" VALUES('best_estimate',-9.60459425174734593433e-01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',10,0);
INSERT INTO "metrics" VALUES('best_estimate',-9.60459425174734593433e-01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',11,0);
INSERT INTO "metrics" VALUES('test/default',9.76596037422488,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('test/tuned',6.82804677405825444225e+00,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('test/difference',-2.93791360016662528309e+00,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('test/interval_low',-1.04164178699158629373e+01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('test/interval_high',4.54059066958261148272e+00,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('trials',12.0,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('runs_used',36.0,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('runs',68.0,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('evaluations',544.0,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('seconds',2.88810923999790247762e-01,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('pykep_delta_v_disagreement_kms',9.03810359886847436428e-12,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('tuned/d_ini',6.0,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('tuned/beta',1.0,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('tuned/k',7.0,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('tuned/d_ini_ratio',0.98410151279663,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('tuned/k_ratio',1.0,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
INSERT INTO "metrics" VALUES('tuned/d_ini_exponent',1.0,1798125919787,'4ed7c2aabc624a8a8961dd0eae7b4698',0,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id), 
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL, 
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version), 
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE
);
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT, 
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id), 
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE, 
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('solver','fat-rls','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('seed','0','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('tolerance','0.0001','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('engine','native','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('init','random','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('budget','8','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('target','final','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('space.d_ini_ratio','0.05 to 1.0','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('space.beta','1.0 to 10.0, log','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('space.k_ratio','0.0 to 1.0','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('space.d_ini_exponent','1.0','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('sampler','model','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('defaults','{''d_ini_ratio'': 0.5, ''beta'': 1.2, ''k_ratio'': 1.0, ''d_ini_exponent'': 1.0}','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('train.draws','synthetic:5','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('test.draws','synthetic:5','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('test.precision','0.2','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('test.max_runs','16','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('size','5','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "params" VALUES('d_ini_ratio','0.5','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "params" VALUES('beta','1.2','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "params" VALUES('k_ratio','1.0','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "params" VALUES('solver','fat-rls','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "params" VALUES('init','random','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "params" VALUES('budget','8','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "params" VALUES('d_ini_ratio','0.13021416351074','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "params" VALUES('beta','2.6989537954703','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "params" VALUES('k_ratio','0.43868455023127','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "params" VALUES('solver','fat-rls','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "params" VALUES('init','random','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "params" VALUES('budget','8','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "params" VALUES('d_ini_ratio','0.83163647206009','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "params" VALUES('beta','1.3685453735877','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "params" VALUES('k_ratio','0.94462803551007','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "params" VALUES('solver','fat-rls','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "params" VALUES('init','random','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "params" VALUES('budget','8','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "params" VALUES('d_ini_ratio','0.8510199623033','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "params" VALUES('beta','10.0','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "params" VALUES('k_ratio','0.1848122018081','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "params" VALUES('solver','fat-rls','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "params" VALUES('init','random','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "params" VALUES('budget','8','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "params" VALUES('d_ini_ratio','0.54798415229702','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "params" VALUES('beta','3.0456567847037','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "params" VALUES('k_ratio','0.68046029530282','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "params" VALUES('solver','fat-rls','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "params" VALUES('init','random','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "params" VALUES('budget','8','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "params" VALUES('d_ini_ratio','0.26205828829298','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "params" VALUES('beta','3.7327989333419','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "params" VALUES('k_ratio','0.72025906365564','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "params" VALUES('solver','fat-rls','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "params" VALUES('init','random','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "params" VALUES('budget','8','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "params" VALUES('d_ini_ratio','0.6666564589529','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "params" VALUES('beta','1.512000275647','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "params" VALUES('k_ratio','0.0','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "params" VALUES('solver','fat-rls','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "params" VALUES('init','random','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "params" VALUES('budget','8','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "params" VALUES('d_ini_ratio','0.98410151279663','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "params" VALUES('beta','1.0','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "params" VALUES('k_ratio','1.0','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "params" VALUES('solver','fat-rls','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "params" VALUES('init','random','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "params" VALUES('budget','8','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "params" VALUES('d_ini_ratio','0.05','634b443c29c24319bb631519ad45f474');
INSERT INTO "params" VALUES('beta','7.0766008544297','634b443c29c24319bb631519ad45f474');
INSERT INTO "params" VALUES('k_ratio','0.099231553579145','634b443c29c24319bb631519ad45f474');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','634b443c29c24319bb631519ad45f474');
INSERT INTO "params" VALUES('solver','fat-rls','634b443c29c24319bb631519ad45f474');
INSERT INTO "params" VALUES('init','random','634b443c29c24319bb631519ad45f474');
INSERT INTO "params" VALUES('budget','8','634b443c29c24319bb631519ad45f474');
INSERT INTO "params" VALUES('d_ini_ratio','0.52114875209226','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "params" VALUES('beta','1.7306451845417','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "params" VALUES('k_ratio','0.0','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "params" VALUES('solver','fat-rls','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "params" VALUES('init','random','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "params" VALUES('budget','8','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "params" VALUES('d_ini_ratio','0.5','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "params" VALUES('beta','1.2','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "params" VALUES('k_ratio','1.0','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "params" VALUES('solver','fat-rls','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "params" VALUES('init','random','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "params" VALUES('budget','8','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "params" VALUES('d_ini_ratio','0.98410151279663','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "params" VALUES('beta','1.0','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "params" VALUES('k_ratio','1.0','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "params" VALUES('solver','fat-rls','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "params" VALUES('init','random','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "params" VALUES('budget','8','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "params" VALUES('solver','fat-rls','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('seed','0','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('tolerance','0.0001','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('engine','native','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('init','random','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('budget','8','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('target','final','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('space.d_ini_ratio','0.05 to 1.0','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('space.beta','1.0 to 10.0, log','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('space.k_ratio','0.0 to 1.0','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('space.d_ini_exponent','1.0','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('sampler','model','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('defaults','{''d_ini_ratio'': 0.5, ''beta'': 1.2, ''k_ratio'': 1.0, ''d_ini_exponent'': 1.0}','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('train.draws','synthetic:7','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('test.draws','synthetic:7','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('test.precision','0.2','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('test.max_runs','16','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('size','7','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "params" VALUES('d_ini_ratio','0.5','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "params" VALUES('beta','1.2','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "params" VALUES('k_ratio','1.0','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "params" VALUES('solver','fat-rls','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "params" VALUES('init','random','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "params" VALUES('budget','8','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "params" VALUES('d_ini_ratio','0.13021416351074','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "params" VALUES('beta','2.6989537954703','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "params" VALUES('k_ratio','0.43868455023127','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "params" VALUES('solver','fat-rls','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "params" VALUES('init','random','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "params" VALUES('budget','8','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "params" VALUES('d_ini_ratio','0.83163647206009','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "params" VALUES('beta','1.3685453735877','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "params" VALUES('k_ratio','0.94462803551007','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "params" VALUES('solver','fat-rls','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "params" VALUES('init','random','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "params" VALUES('budget','8','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "params" VALUES('d_ini_ratio','0.8510199623033','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "params" VALUES('beta','10.0','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "params" VALUES('k_ratio','0.1848122018081','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "params" VALUES('solver','fat-rls','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "params" VALUES('init','random','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "params" VALUES('budget','8','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "params" VALUES('d_ini_ratio','0.54798415229702','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "params" VALUES('beta','3.0456567847037','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "params" VALUES('k_ratio','0.68046029530282','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "params" VALUES('solver','fat-rls','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "params" VALUES('init','random','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "params" VALUES('budget','8','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "params" VALUES('d_ini_ratio','0.26205828829298','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "params" VALUES('beta','3.7327989333419','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "params" VALUES('k_ratio','0.72025906365564','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "params" VALUES('solver','fat-rls','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "params" VALUES('init','random','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "params" VALUES('budget','8','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "params" VALUES('d_ini_ratio','0.6666564589529','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "params" VALUES('beta','1.512000275647','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "params" VALUES('k_ratio','0.0','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "params" VALUES('solver','fat-rls','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "params" VALUES('init','random','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "params" VALUES('budget','8','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "params" VALUES('d_ini_ratio','0.98410151279663','becb559b037b4be5b783645df684aa88');
INSERT INTO "params" VALUES('beta','1.0','becb559b037b4be5b783645df684aa88');
INSERT INTO "params" VALUES('k_ratio','1.0','becb559b037b4be5b783645df684aa88');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','becb559b037b4be5b783645df684aa88');
INSERT INTO "params" VALUES('solver','fat-rls','becb559b037b4be5b783645df684aa88');
INSERT INTO "params" VALUES('init','random','becb559b037b4be5b783645df684aa88');
INSERT INTO "params" VALUES('budget','8','becb559b037b4be5b783645df684aa88');
INSERT INTO "params" VALUES('d_ini_ratio','0.05','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "params" VALUES('beta','7.0766008544297','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "params" VALUES('k_ratio','0.099231553579145','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "params" VALUES('solver','fat-rls','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "params" VALUES('init','random','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "params" VALUES('budget','8','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "params" VALUES('d_ini_ratio','0.35089457738887','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "params" VALUES('beta','5.2835540883708','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "params" VALUES('k_ratio','0.37583294608868','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "params" VALUES('solver','fat-rls','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "params" VALUES('init','random','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "params" VALUES('budget','8','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "params" VALUES('d_ini_ratio','0.5','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "params" VALUES('beta','1.2','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "params" VALUES('k_ratio','1.0','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "params" VALUES('solver','fat-rls','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "params" VALUES('init','random','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "params" VALUES('budget','8','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "params" VALUES('d_ini_ratio','0.98410151279663','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "params" VALUES('beta','1.0','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "params" VALUES('k_ratio','1.0','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "params" VALUES('solver','fat-rls','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "params" VALUES('init','random','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "params" VALUES('budget','8','5d70b181dedd4fd0b50e41f88d04d905');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name), 
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id), 
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL, 
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id), 
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id), 
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id), 
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT, 
	CONSTRAINT run_pk PRIMARY KEY (run_uuid), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('9dd542fee47c4f7cad9511cf8c7ec792','finished-n5-random-8 (study): no-difference','UNKNOWN','','','unknown','FINISHED',1798125905791,1798125915803,'','active','file:///project/mlruns/finished/9dd542fee47c4f7cad9511cf8c7ec792/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f4e3956d85eb421b8eeaafd1ba83e4ba','defaults #0 [round 0] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125905835,1798125914729,'','active','file:///project/mlruns/finished/f4e3956d85eb421b8eeaafd1ba83e4ba/artifacts',1,NULL);
INSERT INTO "runs" VALUES('94f3e58a0e044b4b9557705baa8b5d32','#1 [round 0] fat-rls d_ini_ratio=0.1302, beta=2.699, k_ratio=0.4387, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125905835,1798125914755,'','active','file:///project/mlruns/finished/94f3e58a0e044b4b9557705baa8b5d32/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4ef72e11b11e4e79843352150395cc63','#2 [round 0] fat-rls d_ini_ratio=0.8316, beta=1.369, k_ratio=0.9446, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125905835,1798125914766,'','active','file:///project/mlruns/finished/4ef72e11b11e4e79843352150395cc63/artifacts',1,NULL);
INSERT INTO "runs" VALUES('7c8ee2cee7d44d608dcaa55f55daebb4','#3 [round 0] fat-rls d_ini_ratio=0.851, beta=10, k_ratio=0.1848, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125905835,1798125914779,'','active','file:///project/mlruns/finished/7c8ee2cee7d44d608dcaa55f55daebb4/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d861847d632e489da3f9242ffc8c0060','#4 [round 0] fat-rls d_ini_ratio=0.548, beta=3.046, k_ratio=0.6805, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125905835,1798125914790,'','active','file:///project/mlruns/finished/d861847d632e489da3f9242ffc8c0060/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9cbaca4eb5f841fabdeb6d169744265c','#5 [round 0] fat-rls d_ini_ratio=0.2621, beta=3.733, k_ratio=0.7203, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125905835,1798125914801,'','active','file:///project/mlruns/finished/9cbaca4eb5f841fabdeb6d169744265c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0c4c7eead5d84e5893de0945ac4cc1a3','#6 [round 0] fat-rls d_ini_ratio=0.6667, beta=1.512, k_ratio=0, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125905835,1798125914813,'','active','file:///project/mlruns/finished/0c4c7eead5d84e5893de0945ac4cc1a3/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d7d4decce7284cb7a2a34d54100eed9c','#7 [round 0] fat-rls d_ini_ratio=0.9841, beta=1, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125905835,1798125914824,'','active','file:///project/mlruns/finished/d7d4decce7284cb7a2a34d54100eed9c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('634b443c29c24319bb631519ad45f474','#8 [round 0] fat-rls d_ini_ratio=0.05, beta=7.077, k_ratio=0.09923, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125905835,1798125914838,'','active','file:///project/mlruns/finished/634b443c29c24319bb631519ad45f474/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e710104fbff543cba71fefc7b01c7e04','#9 [round 0] fat-rls d_ini_ratio=0.5211, beta=1.731, k_ratio=0, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125905835,1798125914849,'','active','file:///project/mlruns/finished/e710104fbff543cba71fefc7b01c7e04/artifacts',1,NULL);
INSERT INTO "runs" VALUES('79dc0b5f89ad42a2ab1107770347702f','★ winner, defaults #10 [-5.45] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125914873,1798125914878,'','active','file:///project/mlruns/finished/79dc0b5f89ad42a2ab1107770347702f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('ea22b919f2704bed980c279a2ed19c54','#11 [-3.42] fat-rls d_ini_ratio=0.9841, beta=1, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125914873,1798125914905,'','active','file:///project/mlruns/finished/ea22b919f2704bed980c279a2ed19c54/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4ed7c2aabc624a8a8961dd0eae7b4698','finished-n7-random-8 (study): no-difference -2.94 (-10.42 to +4.54)','UNKNOWN','','','unknown','FINISHED',1798125919467,1798125919787,'','active','file:///project/mlruns/finished/4ed7c2aabc624a8a8961dd0eae7b4698/artifacts',1,NULL);
INSERT INTO "runs" VALUES('6fe4880365c546018592a11d8d948ffc','defaults #0 [round 0] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919496,1798125919511,'','active','file:///project/mlruns/finished/6fe4880365c546018592a11d8d948ffc/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d3a1654e903f403b91f47e9c3c350a24','#1 [round 0] fat-rls d_ini_ratio=0.1302, beta=2.699, k_ratio=0.4387, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919496,1798125919534,'','active','file:///project/mlruns/finished/d3a1654e903f403b91f47e9c3c350a24/artifacts',1,NULL);
INSERT INTO "runs" VALUES('32bbc12c50a148e19a91a70e301eaed5','#2 [round 0] fat-rls d_ini_ratio=0.8316, beta=1.369, k_ratio=0.9446, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919496,1798125919548,'','active','file:///project/mlruns/finished/32bbc12c50a148e19a91a70e301eaed5/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4f80f356a7d94d60970843d94bf42709','#3 [round 0] fat-rls d_ini_ratio=0.851, beta=10, k_ratio=0.1848, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919496,1798125919562,'','active','file:///project/mlruns/finished/4f80f356a7d94d60970843d94bf42709/artifacts',1,NULL);
INSERT INTO "runs" VALUES('da4363cdcf7046fdaec3f7f2098ebe49','#4 [round 0] fat-rls d_ini_ratio=0.548, beta=3.046, k_ratio=0.6805, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919496,1798125919574,'','active','file:///project/mlruns/finished/da4363cdcf7046fdaec3f7f2098ebe49/artifacts',1,NULL);
INSERT INTO "runs" VALUES('c79c6ce2e2454af9ac90be6c4cd2f445','#5 [round 0] fat-rls d_ini_ratio=0.2621, beta=3.733, k_ratio=0.7203, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919496,1798125919585,'','active','file:///project/mlruns/finished/c79c6ce2e2454af9ac90be6c4cd2f445/artifacts',1,NULL);
INSERT INTO "runs" VALUES('7d454f6d035f42658eeb29ad0bb6712e','#6 [round 0] fat-rls d_ini_ratio=0.6667, beta=1.512, k_ratio=0, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919496,1798125919598,'','active','file:///project/mlruns/finished/7d454f6d035f42658eeb29ad0bb6712e/artifacts',1,NULL);
INSERT INTO "runs" VALUES('becb559b037b4be5b783645df684aa88','#7 [round 0] fat-rls d_ini_ratio=0.9841, beta=1, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919496,1798125919611,'','active','file:///project/mlruns/finished/becb559b037b4be5b783645df684aa88/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5cd67b749e7f4343a247ca74e34dfb36','#8 [round 0] fat-rls d_ini_ratio=0.05, beta=7.077, k_ratio=0.09923, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919496,1798125919624,'','active','file:///project/mlruns/finished/5cd67b749e7f4343a247ca74e34dfb36/artifacts',1,NULL);
INSERT INTO "runs" VALUES('25542cab679e49789ebc2dd279c0edaf','#9 [round 0] fat-rls d_ini_ratio=0.3509, beta=5.284, k_ratio=0.3758, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919496,1798125919637,'','active','file:///project/mlruns/finished/25542cab679e49789ebc2dd279c0edaf/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e47574cb695b4e61b614e352ab17bdd2','defaults #10 [2.60] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919659,1798125919664,'','active','file:///project/mlruns/finished/e47574cb695b4e61b614e352ab17bdd2/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5d70b181dedd4fd0b50e41f88d04d905','★ winner #11 [0.12] fat-rls d_ini_ratio=0.9841, beta=1, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125919659,1798125919682,'','active','file:///project/mlruns/finished/5d70b181dedd4fd0b50e41f88d04d905/artifacts',1,NULL);
INSERT INTO "runs" VALUES('84d45c7d487e4a508f1d417cbe284cd7','finished (sweep)','UNKNOWN','','','unknown','FINISHED',1798125904012,1798125920505,'','active','file:///project/mlruns/finished/84d45c7d487e4a508f1d417cbe284cd7/artifacts',1,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT, 
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version), 
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id), 
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id), 
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias), 
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"), 
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"), 
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version), 
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key"), 
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id), 
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT, 
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL, 
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.key','parent','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.kind','study','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.format_version','1','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('version.arptune','0.2.0','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('version.python','3.11.2','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('version.numba','0.68.1','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('version.pykep','3.0.1','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.key','0','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.kind','trial','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.format_version','1','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('mlflow.runName','defaults #0 [round 0] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.grey_box','False','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.best_route','1 3 4 0 2','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368186','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.best_seed','604480971','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.trial','0','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.state','complete','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.target','final','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.round','0','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 1 3 4 0 2 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=f4e3956d85eb421b8eeaafd1ba83e4ba)','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.key','1','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.kind','trial','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.format_version','1','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('mlflow.runName','#1 [round 0] fat-rls d_ini_ratio=0.1302, beta=2.699, k_ratio=0.4387, d_ini_exponent=1','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.grey_box','False','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.best_route','1 4 2 0 3','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368186','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.best_seed','604480971','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.trial','1','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.state','complete','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.target','final','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.round','0','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 1 4 2 0 3 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=94f3e58a0e044b4b9557705baa8b5d32)','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.key','2','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.kind','trial','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.format_version','1','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('mlflow.runName','#2 [round 0] fat-rls d_ini_ratio=0.8316, beta=1.369, k_ratio=0.9446, d_ini_exponent=1','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.grey_box','False','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.best_route','1 2 4 0 3','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368186','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.best_seed','604480971','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.trial','2','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.state','complete','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.target','final','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.round','0','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 1 2 4 0 3 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=4ef72e11b11e4e79843352150395cc63)','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.key','3','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.kind','trial','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.format_version','1','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('mlflow.runName','#3 [round 0] fat-rls d_ini_ratio=0.851, beta=10, k_ratio=0.1848, d_ini_exponent=1','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.grey_box','False','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.best_route','0 4 3 1 2','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368186','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.best_seed','604480971','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.trial','3','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.state','complete','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.target','final','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.round','0','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 0 4 3 1 2 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=7c8ee2cee7d44d608dcaa55f55daebb4)','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.key','4','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.kind','trial','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.format_version','1','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('mlflow.runName','#4 [round 0] fat-rls d_ini_ratio=0.548, beta=3.046, k_ratio=0.6805, d_ini_exponent=1','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.grey_box','False','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.best_route','1 3 4 0 2','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368186','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.best_seed','604480971','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.trial','4','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.state','complete','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.target','final','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.round','0','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 1 3 4 0 2 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=d861847d632e489da3f9242ffc8c0060)','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.key','5','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.kind','trial','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.format_version','1','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('mlflow.runName','#5 [round 0] fat-rls d_ini_ratio=0.2621, beta=3.733, k_ratio=0.7203, d_ini_exponent=1','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.grey_box','False','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.best_route','0 1 4 2 3','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368184','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.best_seed','423566868','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.trial','5','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.state','complete','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.target','final','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.round','0','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 0 1 4 2 3 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=9cbaca4eb5f841fabdeb6d169744265c)','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.key','6','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.kind','trial','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.format_version','1','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('mlflow.runName','#6 [round 0] fat-rls d_ini_ratio=0.6667, beta=1.512, k_ratio=0, d_ini_exponent=1','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.grey_box','False','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.best_route','1 3 2 4 0','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368186','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.best_seed','604480971','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.trial','6','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.state','complete','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.target','final','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.round','0','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 1 3 2 4 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=0c4c7eead5d84e5893de0945ac4cc1a3)','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.key','7','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.kind','trial','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.format_version','1','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('mlflow.runName','#7 [round 0] fat-rls d_ini_ratio=0.9841, beta=1, k_ratio=1, d_ini_exponent=1','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.grey_box','False','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.best_route','1 2 4 0 3','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368186','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.best_seed','604480971','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.trial','7','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.state','complete','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.target','final','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.round','0','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 1 2 4 0 3 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=d7d4decce7284cb7a2a34d54100eed9c)','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.key','8','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.kind','trial','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.format_version','1','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('mlflow.runName','#8 [round 0] fat-rls d_ini_ratio=0.05, beta=7.077, k_ratio=0.09923, d_ini_exponent=1','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.grey_box','False','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.best_route','1 3 2 4 0','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368186','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.best_seed','604480971','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.trial','8','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.state','complete','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.target','final','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.round','0','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 1 3 2 4 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=634b443c29c24319bb631519ad45f474)','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.key','9','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.kind','trial','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.format_version','1','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('mlflow.runName','#9 [round 0] fat-rls d_ini_ratio=0.5211, beta=1.731, k_ratio=0, d_ini_exponent=1','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.grey_box','False','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.best_route','0 2 1 4 3','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368185','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.best_seed','1109988659','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.trial','9','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.state','complete','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.target','final','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.round','0','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 0 2 1 4 3 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=e710104fbff543cba71fefc7b01c7e04)','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.key','10','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.kind','trial','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.format_version','1','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.grey_box','False','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.best_route','0 2 4 3 1','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368189','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.best_seed','1124403578','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.trial','10','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.state','complete','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.target','final','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.round','1','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 0 2 4 3 1 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 1.

![The route](get-artifact?path=best_route.svg&run_uuid=79dc0b5f89ad42a2ab1107770347702f)','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.uid','517a72a51e384b978889c52de324fd89','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.key','11','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.kind','trial','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.format_version','1','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.cell','n5-random-8','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd542fee47c4f7cad9511cf8c7ec792','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('mlflow.runName','#11 [-3.42] fat-rls d_ini_ratio=0.9841, beta=1, k_ratio=1, d_ini_exponent=1','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.grey_box','False','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.best_route','2 0 1 3 4','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1020368187','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.best_seed','1490827265','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.trial','11','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.state','complete','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.target','final','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.round','1','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 5:** 2 0 1 3 4 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 1.

![The route](get-artifact?path=best_route.svg&run_uuid=ea22b919f2704bed980c279a2ed19c54)','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.chart_order','0.000000','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('arptune.chart_order','0.000000','ea22b919f2704bed980c279a2ed19c54');
INSERT INTO "tags" VALUES('arptune.chart_order','0.944272','d7d4decce7284cb7a2a34d54100eed9c');
INSERT INTO "tags" VALUES('arptune.chart_order','0.854102','4ef72e11b11e4e79843352150395cc63');
INSERT INTO "tags" VALUES('arptune.chart_order','0.708204','9cbaca4eb5f841fabdeb6d169744265c');
INSERT INTO "tags" VALUES('arptune.chart_order','0.618034','f4e3956d85eb421b8eeaafd1ba83e4ba');
INSERT INTO "tags" VALUES('arptune.chart_order','0.472136','7c8ee2cee7d44d608dcaa55f55daebb4');
INSERT INTO "tags" VALUES('arptune.chart_order','0.090170','d861847d632e489da3f9242ffc8c0060');
INSERT INTO "tags" VALUES('arptune.chart_order','0.236068','94f3e58a0e044b4b9557705baa8b5d32');
INSERT INTO "tags" VALUES('arptune.chart_order','0.562306','634b443c29c24319bb631519ad45f474');
INSERT INTO "tags" VALUES('arptune.chart_order','0.180340','e710104fbff543cba71fefc7b01c7e04');
INSERT INTO "tags" VALUES('arptune.chart_order','0.326238','0c4c7eead5d84e5893de0945ac4cc1a3');
INSERT INTO "tags" VALUES('mlflow.runName','★ winner, defaults #10 [-5.45] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','79dc0b5f89ad42a2ab1107770347702f');
INSERT INTO "tags" VALUES('mlflow.runName','finished-n5-random-8 (study): no-difference','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.max_runs','36','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.trials','None','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.timeout','None','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.verdict','no-difference','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.conclusion','inconclusive','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.target','final','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.test_number','1','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.winner','10','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.summary','The defaults stay: on the training instances nothing was convincingly better. The best challenger was 2.01 points worse than the defaults in final score, on 8 unseen instances (95% interval: 3.17 points better to 7.19 worse), which rules out a gain from it of more than 3.17 points. About 14,000 test runs would settle it to ±0.2 points: set max_runs = 14000 in [test], and tune again.','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.tuned','fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.stand_ins','d_ini_ratio d_ini_exponent k_ratio','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.winner_run_id','79dc0b5f89ad42a2ab1107770347702f','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.finished','1798125915.803757','9dd542fee47c4f7cad9511cf8c7ec792');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.key','parent','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.kind','study','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.format_version','1','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('version.arptune','0.2.0','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('version.python','3.11.2','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('version.numba','0.68.1','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('version.pykep','3.0.1','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.key','0','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.kind','trial','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.format_version','1','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('mlflow.runName','defaults #0 [round 0] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.grey_box','False','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.best_route','2 4 3 6 5 1 0','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508564','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.best_seed','1880455920','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.trial','0','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.state','complete','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.target','final','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.round','0','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 2 4 3 6 5 1 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=6fe4880365c546018592a11d8d948ffc)','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.key','1','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.kind','trial','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.format_version','1','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('mlflow.runName','#1 [round 0] fat-rls d_ini_ratio=0.1302, beta=2.699, k_ratio=0.4387, d_ini_exponent=1','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.grey_box','False','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.best_route','2 6 5 4 3 1 0','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508564','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.best_seed','1880455920','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.trial','1','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.state','complete','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.target','final','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.round','0','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 2 6 5 4 3 1 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=d3a1654e903f403b91f47e9c3c350a24)','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.key','2','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.kind','trial','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.format_version','1','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('mlflow.runName','#2 [round 0] fat-rls d_ini_ratio=0.8316, beta=1.369, k_ratio=0.9446, d_ini_exponent=1','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.grey_box','False','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.best_route','2 1 5 6 4 3 0','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508564','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.best_seed','1880455920','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.trial','2','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.state','complete','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.target','final','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.round','0','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 2 1 5 6 4 3 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=32bbc12c50a148e19a91a70e301eaed5)','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.key','3','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.kind','trial','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.format_version','1','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('mlflow.runName','#3 [round 0] fat-rls d_ini_ratio=0.851, beta=10, k_ratio=0.1848, d_ini_exponent=1','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.grey_box','False','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.best_route','2 1 5 6 4 3 0','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508564','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.best_seed','1880455920','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.trial','3','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.state','complete','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.target','final','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.round','0','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 2 1 5 6 4 3 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=4f80f356a7d94d60970843d94bf42709)','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.key','4','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.kind','trial','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.format_version','1','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('mlflow.runName','#4 [round 0] fat-rls d_ini_ratio=0.548, beta=3.046, k_ratio=0.6805, d_ini_exponent=1','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.grey_box','False','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.best_route','2 6 4 3 1 5 0','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508564','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.best_seed','1880455920','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.trial','4','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.state','complete','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.target','final','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.round','0','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 2 6 4 3 1 5 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=da4363cdcf7046fdaec3f7f2098ebe49)','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.key','5','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.kind','trial','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.format_version','1','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('mlflow.runName','#5 [round 0] fat-rls d_ini_ratio=0.2621, beta=3.733, k_ratio=0.7203, d_ini_exponent=1','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.grey_box','False','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.best_route','2 6 5 4 3 1 0','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508564','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.best_seed','1880455920','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.trial','5','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.state','complete','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.target','final','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.round','0','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 2 6 5 4 3 1 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=c79c6ce2e2454af9ac90be6c4cd2f445)','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.key','6','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.kind','trial','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.format_version','1','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('mlflow.runName','#6 [round 0] fat-rls d_ini_ratio=0.6667, beta=1.512, k_ratio=0, d_ini_exponent=1','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.grey_box','False','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.best_route','1 4 3 5 6 2 0','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508563','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.best_seed','29291347','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.trial','6','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.state','complete','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.target','final','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.round','0','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 1 4 3 5 6 2 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=7d454f6d035f42658eeb29ad0bb6712e)','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.key','7','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.kind','trial','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.format_version','1','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('mlflow.runName','#7 [round 0] fat-rls d_ini_ratio=0.9841, beta=1, k_ratio=1, d_ini_exponent=1','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.grey_box','False','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.best_route','1 2 5 6 0 4 3','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508564','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.best_seed','1880455920','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.trial','7','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.state','complete','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.target','final','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.round','0','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 1 2 5 6 0 4 3 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=becb559b037b4be5b783645df684aa88)','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.key','8','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.kind','trial','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.format_version','1','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('mlflow.runName','#8 [round 0] fat-rls d_ini_ratio=0.05, beta=7.077, k_ratio=0.09923, d_ini_exponent=1','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.grey_box','False','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.best_route','2 6 5 4 3 1 0','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508564','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.best_seed','1880455920','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.trial','8','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.state','complete','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.target','final','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.round','0','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 2 6 5 4 3 1 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=5cd67b749e7f4343a247ca74e34dfb36)','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.key','9','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.kind','trial','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.format_version','1','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('mlflow.runName','#9 [round 0] fat-rls d_ini_ratio=0.3509, beta=5.284, k_ratio=0.3758, d_ini_exponent=1','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.grey_box','False','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.best_route','2 4 6 5 3 1 0','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508564','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.best_seed','1880455920','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.trial','9','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.state','complete','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.target','final','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.round','0','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 2 4 6 5 3 1 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 0.

![The route](get-artifact?path=best_route.svg&run_uuid=25542cab679e49789ebc2dd279c0edaf)','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.key','10','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.kind','trial','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.format_version','1','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('mlflow.runName','defaults #10 [2.60] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.grey_box','False','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.best_route','1 0 6 3 2 4 5','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508567','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.best_seed','1287657989','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.trial','10','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.state','complete','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.target','final','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.round','1','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 1 0 6 3 2 4 5 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 1.

![The route](get-artifact?path=best_route.svg&run_uuid=e47574cb695b4e61b614e352ab17bdd2)','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.uid','2430ee3b5ec94436a434811680fc71d5','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.key','11','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.kind','trial','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.format_version','1','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.cell','n7-random-8','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4ed7c2aabc624a8a8961dd0eae7b4698','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.grey_box','False','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.best_route','2 0 1 3 5 6 4','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_1788508567','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.best_seed','1287657989','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.trial','11','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.state','complete','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.target','final','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.round','1','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 7:** 2 0 1 3 5 6 4 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 3 tasks, those of round 1.

![The route](get-artifact?path=best_route.svg&run_uuid=5d70b181dedd4fd0b50e41f88d04d905)','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.chart_order','0.000000','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('arptune.chart_order','0.000000','e47574cb695b4e61b614e352ab17bdd2');
INSERT INTO "tags" VALUES('arptune.chart_order','0.944272','becb559b037b4be5b783645df684aa88');
INSERT INTO "tags" VALUES('arptune.chart_order','0.854102','32bbc12c50a148e19a91a70e301eaed5');
INSERT INTO "tags" VALUES('arptune.chart_order','0.618034','6fe4880365c546018592a11d8d948ffc');
INSERT INTO "tags" VALUES('arptune.chart_order','0.326238','7d454f6d035f42658eeb29ad0bb6712e');
INSERT INTO "tags" VALUES('arptune.chart_order','0.090170','da4363cdcf7046fdaec3f7f2098ebe49');
INSERT INTO "tags" VALUES('arptune.chart_order','0.708204','c79c6ce2e2454af9ac90be6c4cd2f445');
INSERT INTO "tags" VALUES('arptune.chart_order','0.180340','25542cab679e49789ebc2dd279c0edaf');
INSERT INTO "tags" VALUES('arptune.chart_order','0.236068','d3a1654e903f403b91f47e9c3c350a24');
INSERT INTO "tags" VALUES('arptune.chart_order','0.472136','4f80f356a7d94d60970843d94bf42709');
INSERT INTO "tags" VALUES('arptune.chart_order','0.562306','5cd67b749e7f4343a247ca74e34dfb36');
INSERT INTO "tags" VALUES('mlflow.runName','★ winner #11 [0.12] fat-rls d_ini_ratio=0.9841, beta=1, k_ratio=1, d_ini_exponent=1','5d70b181dedd4fd0b50e41f88d04d905');
INSERT INTO "tags" VALUES('mlflow.runName','finished-n7-random-8 (study): no-difference -2.94 (-10.42 to +4.54)','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.max_runs','36','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.trials','None','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.timeout','None','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.verdict','no-difference','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.conclusion','inconclusive','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.target','final','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.test_number','1','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.winner','11','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.summary','Tuning made no difference that the test can show: the tuned config was 2.94 points better than the defaults in final score, on 8 unseen instances (95% interval: 10.42 points better to 4.54 worse). That leaves no gain beyond 10.42 points. About 28,000 test runs would settle it to ±0.2 points: set max_runs = 28000 in [test], and tune again.','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.tuned','fat-rls d_ini_ratio=0.9841, beta=1, k_ratio=1, d_ini_exponent=1','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.stand_ins','d_ini_ratio d_ini_exponent k_ratio','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.winner_run_id','5d70b181dedd4fd0b50e41f88d04d905','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.finished','1798125919.7878516','4ed7c2aabc624a8a8961dd0eae7b4698');
INSERT INTO "tags" VALUES('arptune.uid','7baf47b30bb44f508500a07d4413fcdd','84d45c7d487e4a508f1d417cbe284cd7');
INSERT INTO "tags" VALUES('arptune.key','parent','84d45c7d487e4a508f1d417cbe284cd7');
INSERT INTO "tags" VALUES('arptune.kind','sweep','84d45c7d487e4a508f1d417cbe284cd7');
INSERT INTO "tags" VALUES('arptune.format_version','1','84d45c7d487e4a508f1d417cbe284cd7');
INSERT INTO "tags" VALUES('arptune.sweep','7baf47b30bb44f508500a07d4413fcdd','84d45c7d487e4a508f1d417cbe284cd7');
INSERT INTO "tags" VALUES('mlflow.runName','finished (sweep)','84d45c7d487e4a508f1d417cbe284cd7');
INSERT INTO "tags" VALUES('arptune.target','final','84d45c7d487e4a508f1d417cbe284cd7');
INSERT INTO "tags" VALUES('arptune.summary','Verdict, random start, budget 8: no-difference (inconclusive). Tuning made no difference that the test can show: as the mean over n = 5, 7, the tuned config was 1.47 points better than the defaults in final score, on 8 unseen instances (95% interval: 5.21 points better to 2.27 worse). Each cell''s summary says what would settle it.','84d45c7d487e4a508f1d417cbe284cd7');
INSERT INTO "tags" VALUES('mlflow.note.content','Verdict, random start, budget 8: no-difference (inconclusive). Tuning made no difference that the test can show: as the mean over n = 5, 7, the tuned config was 1.47 points better than the defaults in final score, on 8 unseen instances (95% interval: 5.21 points better to 2.27 worse). Each cell''s summary says what would settle it.','84d45c7d487e4a508f1d417cbe284cd7');
INSERT INTO "tags" VALUES('arptune.finished','5f3bd90a03a9d5f2','84d45c7d487e4a508f1d417cbe284cd7');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT, 
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id), 
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key"), 
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL, 
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action), 
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32), 
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
COMMIT;
